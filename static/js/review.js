// The teacher's keys, the letter beside a grade, and comments that must not be lost.
"use strict";

// By the key's place, so that it works in the Ukrainian layout too.
document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
  if (event.target.closest("input, textarea, select")) return;
  document.querySelector(`a[data-key="${event.code}"]`)?.click();
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.target.closest(".margin form")?.requestSubmit();
  }
});

(() => {
  const letter = document.getElementById("ects");
  if (!letter) return;
  const grade = document.getElementById("id_grade");
  const scale = JSON.parse(letter.dataset.scale);
  const update = () => {
    letter.hidden = !grade.value || !grade.validity.valid;
    if (!letter.hidden) letter.value = `ECTS ${scale.find(([lowest]) => grade.value >= lowest)[1]}`;
  };
  grade.after(letter);
  grade.addEventListener("input", update);
  update();
})();

// A sign-in that has expired answers with a redirect, whose page must not replace the comment.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (detail.xhr.responseURL.includes("next=")) Object.assign(detail, { shouldSwap: false, isError: true });
});

for (const failure of ["htmx:sendError", "htmx:responseError"]) {
  document.addEventListener(failure, ({ target }) => {
    const margin = target.closest(".margin");
    if (!margin) return;
    const message = margin.querySelector(":scope > .field-error") ?? margin.appendChild(document.createElement("p"));
    Object.assign(message, { className: "field-error", role: "alert" });
    message.textContent = margin.closest("[data-failed]").dataset.failed;
    margin.classList.remove("bare");
  });
}

window.addEventListener("beforeunload", (event) => {
  if ([...document.querySelectorAll(".margin textarea")].some((box) => box.value.trim())) event.preventDefault();
});
