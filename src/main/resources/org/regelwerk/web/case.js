import {inputsCompared, resultsCompared} from "./comparison.js";
import {button, byId, element, fill, list, once, options, problemList, save} from "./dom.js";
import {explain} from "./explanation.js";
import {CaseForm} from "./form.js";
import {downloadSealed} from "./records.js";
import {caseOptions} from "./register.js";
import {ask, askForFile, office, snapshot} from "./server.js";
import {moment, word} from "./words.js";

const TYPING_PAUSE = 450;

let calculators = [];
let examples = [];
let subject = null;
let form = null;
let kept = null;
let typing = 0;
let turns = 0;

/** Where the case came from: what the address says of it, and for a saved one its file's name and version. */
let origin = {address: ""};
let unsaved = false;

/** The case that the report on the page belongs to, which may be older than the form, and its rulebook's fingerprint. */
let reported = null;

/** The sections of that report, and the names of those that are not ticked. */
let sections = [];
const leftOut = new Set();

const copy = ({data, files}) => ({data: structuredClone(data), files: new Map(files)});
const ticked = () => sections.map(({name}) => name).filter(name => !leftOut.has(name));
const fileName = ending => `${(subject.data.title || subject.data.kind).replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 80)}.${ending}`;
const showProblems = problems => fill(byId("problems"), form ? form.explain(problems) : problemList(problems));
const say = (...content) => fill(byId("done"), content.length > 0 && element("p", {class: "done"}, content));

function busy(is) {
  ["report", "comparison", "other-law"].forEach(id => byId(id).setAttribute("aria-busy", is));
  byId("status").textContent = is ? word("calculating") : "";
  byId("seal").disabled = is || !reported;
}

/** The form's open questions, which stand in place of any answer of the server. */
function unanswered() {
  const problems = form.questions();
  return problems.length > 0 ? {problems} : undefined;
}

/** The rulebook to set beside the one in force, as a request names it. */
function otherLaw() {
  const [law, day] = [byId("law").value, byId("as-known").value];
  byId("as-known-field").hidden = law !== "day";
  return law === "day" ? day && {asKnown: day} : law && {draft: law.slice("draft/".length)};
}

function lawsCompared(law, other, now, sent) {
  const title = law.draft ? word("draftTitle", law.draft) : word("knownOn", law.asKnown);
  const {time, by, reason} = other.adoption ?? {};
  return element("section", {},
    element("h2", {}, word("besideToday", title)),
    time && element("p", {class: "muted"}, word("adoptedThen", moment(time), by, reason)),
    problemList(other.problems, form.labels),
    other.scenario && [
      law.draft ? resultsCompared(now.scenario, other.scenario, [word("inForce"), title]) : resultsCompared(other.scenario, now.scenario, [title, word("inForce")]),
      other.cautions.length > 0 && element("details", {},
        element("summary", {}, `${word("warnings")}: ${title} (${other.cautions.length})`),
        list(other.cautions.map(each => form.labels.within(each)), {class: "caution"})),
      element("p", {}, button(word("reportUnder", title), () => deliver("pdf", {...law, format: "pdf"}, sent), {id: "download-other"}))]);
}

/** The kept scenario is calculated anew too, so that both stand under the same rulebook. */
async function calculate() {
  clearTimeout(typing);
  const turn = ++turns;
  const sent = copy(subject);
  const law = !unanswered() && otherLaw();
  busy(true);
  const [answer, other, underLaw] = await Promise.all([
    unanswered() ?? ask("/workbench/report", {without: [...leftOut]}, sent),
    kept && ask("/workbench/report", {}, kept),
    law && ask("/workbench/report", law, sent)]);
  if (turn !== turns) {
    return;
  }
  reported = answer.problems ? null : {...sent, fields: {fingerprint: answer.fingerprint}};
  busy(false);
  showProblems(answer.problems ?? other?.problems ?? []);
  fill(byId("report"));
  byId("report").innerHTML = answer.html ?? "";
  byId("report").querySelectorAll(".not-tested li, .warnings li").forEach(each => each.textContent = form.labels.within(each.textContent));
  drawCharts(byId("report"));
  fill(byId("comparison"), answer.scenario && other?.scenario && element("section", {},
    element("h2", {}, word("comparison")),
    inputsCompared(other.scenario, answer.scenario, form.labels),
    resultsCompared(other.scenario, answer.scenario, [word("kept"), word("now")]),
    element("p", {}, button(word("endComparison"), () => keep(null)))));
  fill(byId("other-law"), law && lawsCompared(law, underLaw, answer, sent));
  showSections(answer.sections ?? sections);
  byId("keep").disabled = !reported;
  ["pdf", "html", "xlsx"].forEach(format => byId("download-" + format).disabled = !reported || ticked().length === 0);
  byId("status").textContent = reported ? word("clickFigure") : "";
  byId("file-names").textContent = [...subject.files.keys()].join(", ");
}

function showSections(all) {
  sections = all;
  byId("choice").hidden = all.length === 0;
  fill(byId("sections"), all.map(({name, title}) => element("label", {},
    element("input", {type: "checkbox", id: "section-" + name, checked: !leftOut.has(name), onchange: event => {
      leftOut[event.target.checked ? "delete" : "add"](name);
      calculate();
    }}), title)));
}

function keep(scenario) {
  kept = scenario;
  return calculate();
}

function changed() {
  turns++;
  unsaved = true;
  say();
  busy(true);
  clearTimeout(typing);
  typing = setTimeout(calculate, TYPING_PAUSE);
}

function showForm() {
  const isOfKind = each => each.kind === subject.data.kind;
  const filled = examples.filter(isOfKind).map(each => each.fields);
  const usual = filled.flat().filter(name => 2 * filled.filter(fields => fields.includes(name)).length > filled.length);
  form = new CaseForm(byId("fields"), calculators.find(isOfKind).schema, usual, subject, changed);
  byId("form").hidden = byId("tools").hidden = false;
  return calculate();
}

/** Notes where the case on the page is from, so that a reload finds it again. */
function comesFrom(from) {
  origin = from;
  byId("example").value = from.address.replace(/^\w+\//, "");
  byId("case-page").hidden || history.replaceState(null, "", "#case/" + from.address.replace(/(?<=\/).*/, encodeURIComponent));
}

function edit(data, files, from) {
  kept = kept?.data.kind === data.kind ? kept : null;
  if (subject?.data.kind !== data.kind) {
    leftOut.clear();
    showSections([]);
  }
  subject = {data, files, touched: new Set()};
  unsaved = false;
  comesFrom(from);
  byId("case-name").value = from.name ?? "";
  say();
  return showForm();
}

const mayLeave = () => !office.workspace || !unsaved || confirm(word("loseChanges"));

/** Opens an empty case of a kind, an example or a saved case. */
async function open(name) {
  if (!mayLeave()) {
    return comesFrom(origin);
  } else if (calculators.some(each => each.kind === name)) {
    return edit({kind: name, input: {}}, new Map(), {address: "new/" + name});
  }
  const turn = ++turns;
  busy(true);
  const answer = await ask("/workbench/example", {name});
  const files = await Promise.all((answer.files ?? []).map(async path => [path.split("/").pop(), await askForFile("/workbench/file", {name: path})]));
  const problems = answer.problems ?? files.find(([, file]) => file.problems)?.[1].problems;
  if (turn === turns && problems) {
    comesFrom(origin);
    await (subject ? calculate() : busy(false));
    fill(byId("problems"), problemList(problems));
  } else if (turn === turns) {
    await edit(answer.case, new Map(files), {address: "open/" + name, name: /^cases\/([^/]+)\.yaml$/.exec(name)?.[1], version: answer.version});
  }
}

/** Of several cases, the one to open is the one that no other names. */
async function openFiles(chosen) {
  const cases = chosen.filter(file => /\.(ya?ml|json)$/i.test(file.name));
  const texts = await Promise.all(cases.map(file => file.text()));
  const main = cases.find((file, i) => !texts.some((text, other) => other !== i && text.includes(file.name))) ?? cases[0];
  const answer = main ? await ask("/workbench/open", {}, {data: main}) : {problems: [{message: word("noCase")}]};
  await offer();
  if (answer.problems) {
    fill(byId("problems"), problemList(answer.problems));
  } else if (mayLeave()) {
    await edit(answer.case, new Map(chosen.filter(file => file !== main).map(file => [file.name, file])), {address: ""});
  }
}

async function deliver(ending, query, sent) {
  const answer = unanswered() ?? await (query ? askForFile("/api/determinations", query, sent) : ask("/workbench/case", {}, sent));
  answer.problems ? showProblems(answer.problems) : save(query ? answer : new Blob([answer.yaml], {type: "application/yaml"}), fileName(ending));
}

/** What another case expected, such as the example that this one began as, is not expected of it. */
async function store() {
  const [name, turn] = [byId("case-name").value.trim(), turns];
  const same = name === origin.name;
  const data = {...subject.data, expect: same ? subject.data.expect : undefined};
  const answer = unanswered() ?? await ask("/workbench/save", {}, {data, files: subject.files, fields: {name, version: same ? origin.version : ""}});
  if (answer.problems) {
    return fill(byId("done"), problemList(answer.problems, form.labels));
  }
  subject.data.expect = data.expect;
  unsaved = turn !== turns;
  await offer();
  comesFrom({address: "open/" + answer.name, name, version: answer.version});
  say(word("saved", answer.name));
}

async function seal() {
  const {problems, name} = await ask("/workbench/seal", {}, reported);
  const download = async () => showProblems(await downloadSealed(name) ?? []);
  problems ? fill(byId("done"), problemList(problems, form.labels)) : say(word("sealed", name), " ", button(word("sealedPdf"), download, {id: "download-sealed"}));
}

/** Fills the lists of cases and of other rulebooks. */
async function offer() {
  const [kinds, cases] = await Promise.all([ask("/api/calculators"), ask("/workbench/examples")]);
  fill(byId("law"), options([
    ["", word("noOtherLaw")], ["day", word("lawOfDay")],
    ...Object.keys(office.drafts ?? {}).map(name => ["draft/" + name, word("draftTitle", name)])], byId("law").value));
  if (kinds.problems || cases.problems) {
    return fill(byId("problems"), problemList(kinds.problems ?? cases.problems));
  }
  const chosen = byId("example").value;
  [calculators, examples] = [kinds, cases];
  fill(byId("example"), options([["", word("choose")]]), caseOptions(kinds, cases, (kind, title) => options([[kind, word("emptyCase", title)]])));
  byId("example").value = chosen;
}

async function chosenFiles(input) {
  const files = await Promise.all([...input.files].map(snapshot));
  input.value = "";
  return files;
}

byId("example").addEventListener("change", event => event.target.value && open(event.target.value));
byId("open").addEventListener("change", async event => openFiles(await chosenFiles(event.target)));
byId("more-files").addEventListener("change", async event => {
  (await chosenFiles(event.target)).forEach(file => subject.files.set(file.name, file));
  changed();
});
byId("form").addEventListener("submit", async event => {
  event.preventDefault();
  await calculate();
  if (matchMedia("(max-width: 860px)").matches) {
    byId("tools").scrollIntoView();
  }
});
byId("keep").addEventListener("click", () => keep(copy(subject)));
byId("save").addEventListener("submit", once(store));
byId("seal").addEventListener("click", once(seal));
["law", "as-known"].forEach(id => byId(id).addEventListener("change", calculate));
byId("download-case").addEventListener("click", once(() => deliver("yaml", null, subject)));
["pdf", "html", "xlsx"].forEach(format => byId("download-" + format).addEventListener("click", once(() =>
  deliver(format, ticked().length < sections.length ? {format, sections: ticked()} : {format}, subject))));
byId("report").addEventListener("click", event => event.target.dataset.figure && reported && explain(reported, event.target.dataset.figure));
addEventListener("beforeunload", event => office.workspace && unsaved && event.preventDefault());

export const casePage = {
  async show(how, name) {
    await offer();
    if (name && `${how}/${name}` !== origin.address) {
      await open(name);
    } else if (subject) {
      comesFrom(origin);
      await showForm();
    } else {
      byId("status").textContent = word("chooseCase");
    }
  },
  follow: () => offer().then(() => subject && calculate()),
};
