// A button with data-copy="<id>" copies that input's text.
"use strict";

document.addEventListener("click", async ({ target }) => {
  const input = document.getElementById(target.dataset?.copy);
  if (!input) return;
  input.select();
  try {
    await navigator.clipboard.writeText(input.value);
  } catch {
    // Browsers have no clipboard interface on a page served over plain HTTP.
    if (!document.execCommand("copy")) return;
  }
  target.textContent = target.dataset.copied;
});
