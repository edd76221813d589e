// Ties the focus to the figures: a field highlights its dimensions, and a dimension leads to it.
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

  function focusField(key) {
    const box = wizard.querySelector(`[id="field-${key}"], [id^="field-${key}."]`);
    box?.closest("details")?.setAttribute("open", "");
    box?.focus();
  }

  function followAnchor() {
    const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
    const closed = target?.closest("details:not([open])");
    closed?.setAttribute("open", "");
    if (closed) target.scrollIntoView();
    if (target?.matches(".control")) focusField(target.id.replace("control-", ""));
    return target;
  }

  // The note is fetched only when it is in view, and a link may point into it.
  document.cookie = "ribweb_scripts=1; path=/; SameSite=Lax";
  function followLink() {
    const note = document.getElementById("whole-note");
    if (followAnchor() || !location.hash || !note) return;
    note.addEventListener("htmx:load", () => followAnchor()?.scrollIntoView(), { once: true });
    note.scrollIntoView();
  }
  addEventListener("hashchange", followLink);
  addEventListener("load", followLink);

  wizard.addEventListener("click", ({ target }) => {
    const key = target.closest("#figures [data-field]")?.dataset.field;
    if (key) focusField(key);
    const shown = target.closest(".next-figure")?.closest(".drawn");
    if (shown) reveal([shown.nextElementSibling ?? shown.parentElement.querySelector(".drawn")]);
  });
})();
