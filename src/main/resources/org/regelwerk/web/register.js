import {button, byId, element, field, fill, list, once, options, problemList, table} from "./dom.js";
import {Labels, leaves} from "./labels.js";
import {outcome, resultLink} from "./outcome.js";
import {ask, latest, snapshot} from "./server.js";
import {count, word} from "./words.js";

const ASK_PAUSE = 400;

/** The cases by their kinds, the office's own first. */
export const caseOptions = (kinds, cases, more = () => []) => kinds.map(({kind, title}) => {
  const isOwn = each => !/^cases\/(examples|published)\//.test(each.name);
  const ofKind = cases.filter(each => each.kind === kind);
  return element("optgroup", {label: title},
    options(ofKind.filter(isOwn).map(each => [each.name, word("savedCase", each.name.replace(/^cases\/|\.\w+$/g, ""))])),
    options(ofKind.filter(each => !isOwn(each)).map(each => [each.name, each.title || each.name])),
    more(kind, title));
});

/** Takes a register from its upload to its results: under the rulebook in force, or before and after a draft. */
export class RegisterForm {
  /** @param draft its name, or empty */
  constructor(draft, ended = () => {}) {
    const id = name => `${draft ? "reform" : "register"}-${name}`;
    const select = name => element("select", {id: id(name), onchange: () => this.match(name === "sheet")});
    Object.assign(this, {
      draft, ended, id,
      base: select("case"), register: select("file"), sheet: select("sheet"),
      columns: element("div"), progress: element("div"),
      problems: element("div", {id: id("problems"), role: "alert"}), results: element("div", {id: id("outcome")}),
      match: latest((overtaken, onSheet) => this.showColumns(overtaken, onSheet)),
    });
    this.root = element("div", {},
      element("div", {class: "row fields"},
        field(word("baseCase"), this.base, word("baseCaseHelp")),
        field(word("register"), this.register),
        field(word("uploadRegister"), element("input", {id: id("upload"), type: "file", onchange: event => this.upload(event.target)}), word("uploadHelp"))),
      this.columns, this.problems, this.progress, this.results);
    this.ready = this.offer();
    const job = sessionStorage.getItem("run/" + draft);
    job && this.ready.then(() => this.follow(job, true));
  }

  async offer(chosen) {
    const [kinds, cases, stored] = await Promise.all([ask("/api/calculators"), ask("/workbench/examples"), ask("/workbench/registers")]);
    const problems = kinds.problems ?? cases.problems ?? stored.problems;
    const base = this.base.value;
    fill(this.problems, problemList(problems));
    if (!problems) {
      this.kinds = kinds;
      fill(this.base, options([["", word("choose")]]), caseOptions(kinds, cases));
      fill(this.register, options([["", word("choose")], ...stored.registers.map(name => [name, name])], chosen));
      this.base.value = base;
    }
  }

  async upload(input) {
    const [file] = await Promise.all([...input.files].map(snapshot));
    input.value = "";
    const answer = file && await ask("/workbench/register", {}, {files: new Map([[file.name, file]])});
    await this.ready;
    if (answer?.name) {
      await this.offer(answer.name);
      await this.match(false);
    } else {
      fill(this.problems, problemList(answer?.problems));
    }
  }

  async showColumns(overtaken, onSheet) {
    const asked = {case: this.base.value, register: this.register.value, sheet: onSheet ? this.sheet.value : "", draft: this.draft};
    this.columns.inert = true;
    const answer = asked.case && asked.register ? await ask("/workbench/register/columns", asked) : {};
    if (!overtaken()) {
      this.columns.inert = false;
      fill(this.problems, problemList(answer.problems));
      fill(this.columns, answer.matching && this.matching(asked, answer));
    }
  }

  /** A column that a batch would take is chosen. A mere likeness is offered, and counts only once it is accepted. */
  matching(asked, {matching, base, schema, results}) {
    const labels = new Labels(schema);
    const label = path => labels.of(path) ?? path;
    const kept = element("div");
    const showKept = () => {
      selects.forEach(select => select.nextSibling?.toggleAttribute("hidden", select.value !== ""));
      fill(kept, list(leaves(base.input)
        .filter(([path]) => !selects.some(select => select.value && (path + ".").startsWith(select.value + ".")))
        .map(([path, value]) => `${label(path)}: ${labels.value(path, value)}`), {class: "kept"}));
    };
    const selects = matching.columns.map(({header, taken}, i) => element("select", {id: this.id("column-" + i), "aria-label": word("inputOf", header), onchange: showKept},
      options([["", word("passesThrough")], ...matching.inputs.map(path => [path, label(path)])], taken)));
    const accept = (i, path) => button(word("accept", label(path)), () => {
      selects[i].value = path;
      selects[i].focus();
      showKept();
    }, {id: this.id("accept-" + i), class: "suggestion"});
    const choice = (name, pairs) => element("select", {id: this.id(name)}, options(pairs));
    const result = choice("result", results.map(each => [each.path, each.label]));
    const days = choice("days", [["", word("daysAsShown")], ["DAY_FIRST", word("dayFirst")], ["MONTH_FIRST", word("monthFirst")]]);
    const format = choice("format", [["xlsx", "Excel (XLSX)"], ["csv", "CSV"]]);
    fill(this.sheet, options(matching.sheets.map(name => [name, name]), matching.sheet));
    showKept();
    return element("form", {onsubmit: once(() => this.run({...asked, result: this.draft && result.value, days: days.value, format: format.value}, selects.map(each => each.value)))},
      matching.sheets.length > 1 && field(word("sheet"), this.sheet),
      table([word("column"), word("firstValues"), word("input")], matching.columns.map(({header, samples, suggested}, i) =>
        [header, samples.join("; "), element("div", {class: "row"}, selects[i], suggested && accept(i, suggested))]), 3),
      element("h3", {}, word("keptFromBase")), kept,
      element("div", {class: "row fields"},
        this.draft && results.length > 0 && field(word("resultToCompare"), result), field(word("slashedDays"), days), field(word("resultFormat"), format)),
      element("button", {class: "primary", id: this.id("run")}, this.draft ? word("compareRegister") : word("runRegister")));
  }

  async run(parameters, input) {
    const {problems, job} = await ask("/workbench/register/run", parameters, {fields: {input}});
    fill(this.problems, problemList(problems));
    if (job) {
      sessionStorage.setItem("run/" + this.draft, job);
      await this.follow(job, false);
    }
  }

  /** Follows a run to its end. One from before a reload may be forgotten by now, which is no fault. */
  async follow(job, earlier) {
    const bar = element("progress", {"aria-label": word("progress")});
    const said = element("span", {class: "muted"});
    const stop = () => ask("/workbench/register/stop", {job}, {fields: {job}});
    this.job = job;
    this.show(null);
    fill(this.progress, element("p", {class: "row"}, bar, said, button(word("stop"), stop, {id: this.id("stop")})));
    let state = await ask("/workbench/register/run", {job});
    for (; state.running && this.job === job && this.root.isConnected; state = await ask("/workbench/register/run", {job})) {
      if (state.total > 0) {
        Object.assign(bar, {max: state.total, value: state.done});
        said.textContent = count(Math.floor(100 * state.done / state.total)) + " %";
      }
      await new Promise(resolve => setTimeout(resolve, ASK_PAUSE));
    }
    if (this.job === job && !state.running) {
      fill(this.progress);
      state.problems ? earlier || fill(this.problems, problemList(state.problems)) : this.show(state);
      earlier || this.results.querySelector("h3")?.focus();
      this.ended();
    }
  }

  /** Says which two rulebooks a comparison must have been made with in order to be shown. */
  expect({fingerprint, against}) {
    if (fingerprint !== this.expected?.fingerprint || against !== this.expected?.against) {
      this.expected = {fingerprint, against};
      this.show(this.shown);
    }
  }

  show(state) {
    this.shown = state;
    const outdated = this.draft && (state?.fingerprint !== this.expected?.fingerprint || state?.against !== this.expected?.against);
    const schema = this.kinds?.find(each => each.kind === state?.kind)?.schema;
    fill(this.results, state && (outdated ? element("p", {class: "caution"}, word("comparisonOutdated")) : outcome(state, schema && new Labels(schema))));
    drawCharts(this.results);
  }
}

async function showResults() {
  const {results = []} = await ask("/workbench/registers");
  fill(byId("earlier-results"), results.length > 0 && [element("h2", {}, word("earlierResults")), list(results.map(name => resultLink(name, name)))]);
}

export const registerPage = {
  show() {
    fill(byId("register-page"), element("h1", {}, word("register")), element("p", {}, word("registerHelp")),
      new RegisterForm("", showResults).root, element("div", {id: "earlier-results"}));
    return showResults();
  },
};
