/* This keeps what a student types in the browser, and saves it as an answer file. It sends nothing. */
const about = document.querySelector("main").dataset;
const byId = (id) => document.getElementById(id);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const BETWEEN_TICKS = "; ";

/* Each answer is stored by itself, so that a second tab overwrites none of the others. */
const answers = all("[data-answer]").map((element) => {
  const { problem, numbers } = element.closest("[data-problem]").dataset;
  const name = element.dataset.answer;
  return {
    problem,
    name,
    part: element.closest("[data-place]"), /* null where a blank costs nothing */
    box: element.querySelector("input[type=text], textarea"),
    options: all("input[type=radio], input[type=checkbox]", element),
    printed: element.querySelector(".line"),
    storageKey: JSON.stringify(["grader", about.assignment, about.student, problem, numbers, name]),
    element,
  };
});
let isKept = true;
let savedText = null; /* the file as it was last saved */

function textOf({ box, options }) {
  if (box) return box.value;
  return options.filter((option) => option.checked).map((option) => option.value).join(BETWEEN_TICKS);
}

function setText({ box, options }, text) {
  if (box) box.value = text;
  const picked = text.split(BETWEEN_TICKS);
  for (const option of options) option.checked = text !== "" && picked.includes(option.value);
}

function fileText() {
  const byProblem = Object.create(null);
  for (const answer of answers) {
    byProblem[answer.problem] ??= Object.create(null);
    byProblem[answer.problem][answer.name] = textOf(answer);
  }
  const record = {
    grader_assignment: about.assignment,
    student: about.student,
    name: about.name || undefined,
    answers: byProblem,
  };
  return JSON.stringify(record, null, 2) + "\n";
}

/* Storage may be forbidden or full, and then even naming it can throw. */
function withStorage(action) {
  try {
    action(localStorage);
  } catch {
    isKept = false;
  }
}

function keep(answer) {
  const text = textOf(answer);
  withStorage((storage) => text ? storage.setItem(answer.storageKey, text) : storage.removeItem(answer.storageKey));
}

function restore(answer) {
  withStorage((storage) => setText(answer, storage.getItem(answer.storageKey) ?? ""));
}

function showBlanks() {
  const asked = answers.filter((answer) => answer.part);
  const blanks = asked.filter((answer) => !textOf(answer).trim());
  const line = byId("blanks");
  line.textContent = blanks.length ? `Still blank: ${blanks.length} of ${asked.length}, in ` : "No answer is blank.";
  [...new Set(blanks.map((answer) => answer.part))].forEach((part, index) => {
    const link = Object.assign(document.createElement("a"), { href: `#${part.id}`, textContent: part.dataset.place });
    line.append(index ? ", " : "", link);
  });
  byId("download").textContent = "Save my answers" + (blanks.length ? `, with ${blanks.length} blank` : "");
}

function showSaved() {
  if (savedText === null) return;
  const isCurrent = savedText === fileText();
  const words = isCurrent
    ? `Look for ${about.file} in your downloads, and hand it in. If you saved before, take the newest file.`
    : "You have changed your answers since you saved. Save again, and hand in the newest file.";
  const notice = byId("saved");
  if (notice.textContent !== words) notice.textContent = words;
  notice.className = `notice ${isCurrent ? "full" : "partial"}`;
  notice.hidden = false;
  byId("by-hand").hidden = !isCurrent;
}

function show() {
  for (const answer of answers) answer.printed.textContent = textOf(answer);
  for (const notice of all(".kept")) notice.hidden = !isKept;
  for (const notice of all(".not-kept")) notice.hidden = isKept;
  showBlanks();
  showSaved();
}

for (const answer of answers) {
  answer.element.addEventListener("input", () => {
    keep(answer);
    show();
  });
}

addEventListener("storage", ({ key }) => {
  answers.filter((answer) => answer.storageKey === key).forEach(restore);
  show();
});

addEventListener("beforeunload", (event) => {
  if (!isKept && savedText !== fileText() && answers.some(textOf)) event.preventDefault();
});

byId("download").addEventListener("click", () => {
  savedText = fileText();
  const href = URL.createObjectURL(new Blob([savedText], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: about.file }).click();
  byId("by-hand").querySelector("textarea").value = savedText;
  show();
});

byId("clear").addEventListener("click", () => {
  if (!confirm("Empty every box, and remove your answers from this browser? Saved files stay as they are.")) return;
  for (const answer of answers) setText(answer, "");
  /* Answers to an earlier sheet's numbers go too. */
  const own = JSON.stringify(["grader", about.assignment, about.student]).replace(/]$/, ",");
  withStorage((storage) => Object.keys(storage).filter((key) => key.startsWith(own)).forEach((key) => storage.removeItem(key)));
  savedText = null;
  byId("by-hand").querySelector("textarea").value = "";
  byId("saved").hidden = byId("by-hand").hidden = true;
  show();
});

answers.forEach(restore);
withStorage((storage) => {
  storage.setItem("grader", "Can anything be kept?");
  storage.removeItem("grader");
});
byId("no-script").hidden = true;
byId("save").hidden = false;
show();
