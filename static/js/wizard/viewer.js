// Zooms and pans a drawing: templates/wizard/viewer.html.
"use strict";

(() => {
  const MOST_ZOOM = 16;
  const STEP = 1.6;
  const FACTORS = { in: STEP, out: 1 / STEP, fit: 0 };
  const KEYS = { "+": "in", "=": "in", "-": "out", 0: "fit" };
  const paneOf = ({ target }) => target.closest?.(".viewer-window");
  let dragged = null;
  let spread = 0;

  // The point of the drawing that is under `at` stays there.
  function zoom(pane, factor, at) {
    const frame = pane.getBoundingClientRect();
    const x = at?.clientX ?? frame.left + frame.width / 2;
    const y = at?.clientY ?? frame.top + frame.height / 2;
    const paper = pane.firstElementChild;
    const before = paper.getBoundingClientRect();
    const current = Number(pane.style.getPropertyValue("--zoom") || 1);
    const wanted = Math.min(MOST_ZOOM, Math.max(1, current * factor));
    // The window keeps its height, so the page below it stays still.
    pane.style.height = wanted > 1 ? `${frame.height}px` : "";
    pane.style.setProperty("--zoom", wanted);
    const after = paper.getBoundingClientRect();
    const growth = after.width / before.width;
    pane.scrollBy(after.left + (x - before.left) * growth - x, after.top + (y - before.top) * growth - y);
  }

  document.addEventListener("click", ({ target }) => {
    const button = target.closest("[data-zoom]");
    if (button) zoom(button.closest(".viewer").querySelector(".viewer-window"), FACTORS[button.dataset.zoom]);
  });

  document.addEventListener("dblclick", (event) => {
    if (paneOf(event)) zoom(paneOf(event), STEP * STEP, event);
  });

  document.addEventListener("keydown", (event) => {
    if (paneOf(event) && KEYS[event.key] && !event.ctrlKey && !event.metaKey) zoom(paneOf(event), FACTORS[KEYS[event.key]]);
  });

  // A touchpad's pinch arrives as a wheel with Ctrl.
  document.addEventListener("wheel", (event) => {
    if (!paneOf(event) || !event.ctrlKey) return;
    event.preventDefault();
    zoom(paneOf(event), Math.exp(-Math.max(-50, Math.min(50, event.deltaY)) / 150), event);
  }, { passive: false });

  document.addEventListener("pointerdown", (event) => {
    dragged = event.pointerType === "mouse" && event.button === 0 ? paneOf(event) : null;
  });

  document.addEventListener("pointermove", ({ buttons, movementX, movementY }) => {
    if (buttons === 1) dragged?.scrollBy(-movementX, -movementY);
  });

  document.addEventListener("touchstart", () => { spread = 0; });

  document.addEventListener("touchmove", (event) => {
    if (!paneOf(event) || event.touches.length !== 2) return;
    const [a, b] = event.touches;
    const distance = Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    const middle = { clientX: (a.clientX + b.clientX) / 2, clientY: (a.clientY + b.clientY) / 2 };
    if (spread) zoom(paneOf(event), distance / spread, middle);
    spread = distance;
  });
})();
