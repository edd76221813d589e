// The page that waits for a document, and the printable note's button.
"use strict";

for (const button of document.querySelectorAll("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => print());
}

async function followProgress(card) {
  const status = card.querySelector("[role=status]");
  let state = card.dataset.state;
  // Asks less often as the wait grows, so that a long queue isn't slowed by those standing in it.
  for (let pause = 250; !["ready", "failed", "gone"].includes(state); pause = Math.min(pause * 1.1, 4000)) {
    await new Promise((resolve) => setTimeout(resolve, pause));
    try {
      const progress = await (await fetch(card.dataset.progress)).json();
      state = progress.state;
      status.textContent = progress.message;
    } catch {
      status.textContent = card.dataset.offline;
    }
  }
  const bar = card.querySelector("progress");
  bar.value = 1;
  bar.hidden = state === "failed";
  card.querySelector("[data-while-waiting]")?.remove();
  for (const link of card.querySelectorAll("[data-when]")) link.hidden = link.dataset.when !== state;
  if (state !== "failed") location.replace(location.pathname + location.search);
}

document.querySelectorAll("[data-progress]").forEach(followProgress);
