// Sorts and searches the class table. Without scripts the table is still whole.
"use strict";
const table = document.querySelector("#class table");
const headers = [...table.tHead.rows[0].cells];
const rows = [...table.tBodies[0].rows];
const collator = new Intl.Collator(undefined, { numeric: true });

function sortBy(header) {
  const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  const compare = header.classList.contains("number") ? (a, b) => a - b : collator.compare;
  const valueOf = row => row.cells[header.cellIndex].dataset.sort;
  // An empty cell is no zero, so it stays at the bottom either way.
  const filled = rows.filter(row => valueOf(row) !== undefined);
  const empty = rows.filter(row => valueOf(row) === undefined);
  filled.sort((a, b) => sign * compare(valueOf(a), valueOf(b)));
  table.tBodies[0].append(...filled, ...empty);
  headers.forEach(other => other.removeAttribute("aria-sort"));
  header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
}

for (const header of headers) {
  const button = document.createElement("button");
  button.append(...header.childNodes);
  button.addEventListener("click", () => sortBy(header));
  header.append(button);
}

const plain = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const texts = rows.map(row => plain(row.cells[0].textContent + " " + row.cells[2].textContent));
const finder = document.getElementById("finder");
finder.hidden = false;
finder.querySelector("input").addEventListener("input", event => {
  const words = plain(event.target.value).split(/\s+/).filter(word => word);
  rows.forEach((row, i) => { row.hidden = !words.every(word => texts[i].includes(word)); });
  const shown = rows.filter(row => !row.hidden).length;
  finder.querySelector("small").textContent = words.length ? `${shown} of ${rows.length} shown` : "";
});
