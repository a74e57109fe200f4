import {comparison} from "./comparison.js";
import {byId, element, problemList} from "./dom.js";
import {explain} from "./explanation.js";
import {CaseForm} from "./form.js";
import {showMoves, showRow, showTables} from "./rulebook.js";
import {ask, askForFile, snapshot} from "./server.js";
import {language, word} from "./words.js";

const TYPING_PAUSE = 450;
const WATCH_PAUSE = 1500;

let calculators = [];
let subject = null;
let form = null;
let kept = null;
let typing = 0;
let turns = 0;

/** The case that the report on the page belongs to, which may be older than the form. */
let reported = null;

/** The sections of that report, and the names of those that are not ticked. */
let sections = [];
const leftOut = new Set();

const copy = ({data, files}) => ({data: structuredClone(data), files: new Map(files)});

function busy(is) {
  ["report", "comparison"].forEach(id => byId(id).setAttribute("aria-busy", is));
  byId("status").textContent = is ? word("calculating") : "";
}

function showProblems(problems) {
  byId("problems").replaceChildren(problems.length > 0 ? problemList(problems, field => form?.goTo(field)) : "");
  form?.markInvalid(problems.map(problem => problem.field));
}

/** The form's open questions, which stand in place of any answer of the server. */
function unanswered() {
  const problems = form.questions();
  return problems.length > 0 ? {problems} : undefined;
}

/** The kept scenario is calculated anew too, so that both stand under the same rulebook. */
async function calculate() {
  clearTimeout(typing);
  const turn = ++turns;
  const sent = copy(subject);
  busy(true);
  const [answer, other] = await Promise.all([unanswered() ?? ask("/workbench/report", {without: [...leftOut]}, sent), kept && ask("/workbench/report", {}, kept)]);
  if (turn !== turns) {
    return;
  }
  busy(false);
  reported = answer.problems ? null : sent;
  showProblems(answer.problems ?? other?.problems ?? []);
  byId("report").querySelectorAll("[data-chart]").forEach(chart => echarts.dispose(chart));
  byId("report").innerHTML = answer.html ?? "";
  drawCharts(byId("report"));
  byId("comparison").replaceChildren(answer.scenario && other?.scenario ? comparison(other.scenario, answer.scenario, () => keep(null)) : "");
  showSections(answer.sections ?? sections);
  byId("keep").disabled = !reported;
  ["download-html", "download-xlsx"].forEach(id => byId(id).disabled = !reported || ticked().length === 0);
  byId("status").textContent = reported ? word("clickFigure") : "";
  byId("file-names").textContent = [...subject.files.keys()].join(", ");
}

const ticked = () => sections.map(({name}) => name).filter(name => !leftOut.has(name));

function showSections(all) {
  const focused = byId("sections").contains(document.activeElement) && document.activeElement.id;
  sections = all;
  byId("choice").hidden = all.length === 0;
  byId("sections").replaceChildren(...all.map(({name, title}) => element("label", {},
    element("input", {type: "checkbox", id: "section-" + name, checked: !leftOut.has(name), onchange: event => {
      leftOut[event.target.checked ? "delete" : "add"](name);
      calculate();
    }}), title)));
  byId(focused || "none")?.focus();
}

function keep(scenario) {
  kept = scenario;
  calculate();
}

function changed() {
  turns++;
  busy(true);
  clearTimeout(typing);
  typing = setTimeout(calculate, TYPING_PAUSE);
}

function edit(data, files) {
  kept = kept?.data.kind === data.kind ? kept : null;
  if (subject?.data.kind !== data.kind) {
    leftOut.clear();
    showSections([]);
  }
  subject = {data, files};
  form = new CaseForm(byId("fields"), calculators.find(each => each.kind === data.kind).schema, subject, changed);
  byId("form").hidden = byId("tools").hidden = false;
  return calculate();
}

async function openExample(name) {
  if (calculators.some(each => each.kind === name)) {
    return edit({kind: name, input: {}}, new Map());
  }
  busy(true);
  const answer = await ask("/workbench/example", {name});
  const files = await Promise.all((answer.files ?? []).map(async path => [path.split("/").pop(), await askForFile("/workbench/file", {name: path})]));
  if (byId("example").value === name) {
    busy(false);
    return answer.problems ? showProblems(answer.problems) : edit(answer.case, new Map(files));
  }
}

/** Of several cases, the one to open is the one that no other names. */
async function openFiles(chosen) {
  await started;
  const cases = chosen.filter(file => /\.(ya?ml|json)$/i.test(file.name));
  const texts = await Promise.all(cases.map(file => file.text()));
  const main = cases.find((file, i) => !texts.some((text, other) => other !== i && text.includes(file.name))) ?? cases[0];
  const answer = main ? await ask("/workbench/open", {}, {data: main, files: new Map()}) : {problems: [{message: word("noCase")}]};
  byId("example").value = "";
  return answer.problems ? showProblems(answer.problems) : edit(answer.case, new Map(chosen.filter(file => file !== main).map(file => [file.name, file])));
}

async function download(format) {
  const query = ticked().length < sections.length ? {format, sections: ticked()} : {format};
  const answer = unanswered() ?? await (format === "yaml" ? ask("/workbench/case", {}, subject) : askForFile("/api/determinations", query, subject));
  if (answer.problems) {
    return showProblems(answer.problems);
  }
  const href = URL.createObjectURL(format === "yaml" ? new Blob([answer.yaml], {type: "application/yaml"}) : answer);
  element("a", {href, download: `${(subject.data.title || subject.data.kind).replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 80)}.${format}`}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

async function showPage() {
  const [page, sheet, row] = location.hash.slice(1).split("/");
  const rulebook = page === "rulebook";
  byId("case-page").hidden = rulebook;
  byId("rulebook-page").hidden = !rulebook;
  byId(rulebook ? "to-rulebook" : "to-case").setAttribute("aria-current", "page");
  byId(rulebook ? "to-case" : "to-rulebook").removeAttribute("aria-current");
  if (rulebook) {
    showMoves();
    await showTables();
    showRow(decodeURIComponent(sheet ?? ""), row);
  }
}

async function speak() {
  byId("language").value = language();
  document.querySelectorAll("[data-word]").forEach(each => each.textContent = word(each.dataset.word));
  const [kinds, examples] = await Promise.all([ask("/api/calculators"), ask("/workbench/examples")]);
  if (kinds.problems || examples.problems) {
    return showProblems(kinds.problems ?? examples.problems);
  }
  calculators = kinds;
  const chosen = byId("example").value;
  byId("example").replaceChildren(element("option", {value: ""}, word("choose")), ...calculators.map(({kind, title}) =>
    element("optgroup", {label: title},
      examples.filter(example => example.kind === kind).map(example => element("option", {value: example.name}, example.title || example.name)),
      element("option", {value: kind}, word("emptyCase")))));
  byId("example").value = chosen;
  byId("status").textContent = word("welcome");
  await Promise.all([subject && edit(subject.data, subject.files), showPage()]);
}

/** Follows saves of the rulebook. */
async function watch(known) {
  const {state} = await ask("/workbench/state");
  if (known && state && state !== known) {
    subject && calculate();
    byId("rulebook-page").hidden || showPage();
  }
  setTimeout(() => watch(state ?? known), WATCH_PAUSE);
}

async function chosenFiles(input) {
  const files = await Promise.all([...input.files].map(snapshot));
  input.value = "";
  return files;
}

byId("example").addEventListener("change", event => event.target.value && openExample(event.target.value));
byId("open").addEventListener("change", async event => openFiles(await chosenFiles(event.target)));
byId("more-files").addEventListener("change", async event => {
  (await chosenFiles(event.target)).forEach(file => subject.files.set(file.name, file));
  calculate();
});
byId("form").addEventListener("submit", async event => {
  event.preventDefault();
  await calculate();
  if (matchMedia("(max-width: 860px)").matches) {
    byId("tools").scrollIntoView();
  }
});
byId("keep").addEventListener("click", () => keep(copy(subject)));
Object.entries({case: "yaml", html: "html", xlsx: "xlsx"}).forEach(([id, format]) => byId("download-" + id).addEventListener("click", () => download(format)));
byId("language").addEventListener("change", event => {
  document.documentElement.lang = event.target.value;
  speak();
});
byId("year").addEventListener("input", showTables);
document.addEventListener("click", event => {
  const {figure, sheet, row} = event.target.dataset;
  if (figure && reported) {
    explain(reported, figure);
  } else if (sheet) {
    byId("explanation").close();
    byId("year").value = "";
    location.hash = `rulebook/${encodeURIComponent(sheet)}/${row}`;
  }
});
addEventListener("hashchange", showPage);

const started = speak();
watch();
