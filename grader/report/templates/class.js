/* Sorts and filters the student table, which is complete without this script. */
"use strict";
const section = document.getElementById("students");
const body = section.querySelector("tbody");
const headings = [...section.querySelectorAll("thead th")];
const search = section.querySelector("input");
const collator = new Intl.Collator(undefined, { numeric: true });
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const students = [...body.rows].map((row) => {
  const cells = [...row.cells].map((cell) => cell.textContent);
  return { row, cells, text: folded(cells.join(" ")) };
});

function show() {
  const words = folded(search.value).split(/\s+/);
  const found = students.filter(({ text }) => words.every((word) => text.includes(word)));
  const rows = document.createDocumentFragment();
  body.replaceChildren();
  found.forEach(({ row }) => rows.append(row));
  body.append(rows);
  section.querySelector("[role=status]").textContent = `${found.length} of ${students.length} shown`;
}

function sortBy(heading, column) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  const points = (text) => (Number.isNaN(Number(text)) ? -1 : Number(text));
  const compare = "numeric" in heading.dataset ? (a, b) => points(a) - points(b) : collator.compare;
  students.sort((a, b) => sign * compare(a.cells[column], b.cells[column]));
  headings.forEach((other) => other.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  show();
}

headings.forEach((heading, column) => {
  const button = document.createElement("button");
  button.append(...heading.childNodes);
  button.addEventListener("click", () => sortBy(heading, column));
  heading.append(button);
});
search.addEventListener("input", show);
section.querySelector(".filter").hidden = false;
