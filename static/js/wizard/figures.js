// Highlights the dimensions of the field that has the focus, and brings their figure into view.
"use strict";

(() => {
  const wizard = document.getElementById("wizard");

  function highlight() {
    const name = document.activeElement.name ?? "";
    const marks = [...wizard.querySelectorAll(".drawn [data-field]")];
    const ofField = (mark) => `${name}.`.startsWith(`${mark.dataset.field}.`);
    for (const mark of marks) mark.classList.toggle("focused", ofField(mark));
    return marks.filter(ofField).map((mark) => mark.closest("#figures .drawn")).filter(Boolean);
  }

  function reveal(figures) {
    if (figures.length === 0) return;
    const pane = figures[0].parentElement;
    const frame = pane.getBoundingClientRect();
    const places = figures.map((figure) => figure.getBoundingClientRect());
    const isInView = ({ top, bottom, left, right }) =>
      top >= frame.top && bottom <= frame.bottom && left >= frame.left && right <= frame.right;
    if (places.some(isInView)) return;
    pane.scrollBy({ left: places[0].left - frame.left, top: places[0].top - frame.top });
  }

  wizard.addEventListener("focusin", () => reveal(highlight()));
  wizard.addEventListener("focusout", highlight);
  wizard.addEventListener("wizard:redrawn", highlight);

  // A click on a dimension leads to its field.
  wizard.addEventListener("click", ({ target }) => {
    const key = target.closest("#figures [data-field]")?.dataset.field;
    const box = key && wizard.querySelector(`[id="field-${key}"], [id^="field-${key}."]`);
    if (!box) return;
    box.closest("details")?.setAttribute("open", "");
    box.focus();
  });
})();
