// The self-check's row of signs, which a phone's number pad lacks, and its lost connections.
"use strict";

// Pressing a sign must not take the focus from the box, or the phone's keyboard would close.
document.addEventListener("mousedown", (event) => {
  if (event.target.closest("[data-sign]")) event.preventDefault();
});

document.addEventListener("click", ({ target }) => {
  const key = target.closest("[data-sign]");
  if (!key) return;
  const box = document.getElementById("answer");
  box.setRangeText(key.textContent, box.selectionStart, box.selectionEnd, "end");
  box.focus();
});

for (const failure of ["htmx:sendError", "htmx:responseError"]) {
  document.addEventListener(failure, ({ detail }) => {
    const { verb, path } = detail.requestConfig;
    if (verb === "get") location.assign(path);
    else document.getElementById("offline").hidden = false;
  });
}
