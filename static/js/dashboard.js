// Sorts, filters and searches the dashboard's rows. The server ranks names, since it knows the alphabet.
"use strict";

(() => {
  const table = document.getElementById("dashboard");
  if (!table) return;
  const form = document.getElementById("filters");
  const { search, show, sort } = form.elements;
  const rows = [...table.tBodies[0].rows];
  const headers = [...table.querySelectorAll("th[data-sort]")];

  const folded = (text) => text.toLowerCase().replace(/['’ʼ`]/g, "");

  function filter() {
    const words = folded(search.value).split(/\s+/);
    for (const row of rows) {
      const text = folded(row.dataset.search);
      const isFlagged = !show.value || row.dataset.flags.split(" ").includes(show.value);
      row.hidden = !(isFlagged && words.every((word) => text.includes(word)));
    }
    const shown = rows.filter((row) => !row.hidden).length;
    document.getElementById("shown").textContent = shown;
    document.getElementById("nobody").hidden = shown > 0;
  }

  function order() {
    const [key, direction] = sort.value.split(" ");
    const sign = direction === "ascending" ? 1 : -1;
    const isBlank = (row) => row.dataset[key] === "";
    const compare = (a, b) => isBlank(a) - isBlank(b) || sign * (a.dataset[key] - b.dataset[key]);
    table.tBodies[0].append(...[...rows].sort(compare));
    for (const header of headers) header.ariaSort = header.dataset.sort === key ? direction : null;
  }

  // The address keeps the view, so that coming back from a review finds it as it was.
  function remember() {
    history.replaceState(null, "", `#${new URLSearchParams(new FormData(form))}`);
  }

  for (const header of headers) {
    const key = header.dataset.sort;
    sort.add(new Option(`↑ ${header.textContent}`, `${key} ascending`));
    sort.add(new Option(`↓ ${header.textContent}`, `${key} descending`));
    const button = document.createElement("button");
    button.append(...header.childNodes);
    header.append(button);
    button.addEventListener("click", () => {
      sort.value = `${key} ${header.ariaSort === "ascending" ? "descending" : "ascending"}`;
      order();
      remember();
    });
  }

  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => {
    (target === sort ? order : filter)();
    remember();
  });

  const kept = new URLSearchParams(location.hash.slice(1));
  for (const control of [search, show, sort]) {
    control.value = kept.get(control.name) ?? control.value;
    if (control.selectedIndex < 0) control.selectedIndex = 0;
  }
  filter();
  order();
})();
