import {editList, impactList, sideBySide} from "./changes.js";
import {button, byId, element, field, fill, list, once, problemList, table} from "./dom.js";
import {RegisterForm} from "./register.js";
import {ask, latest, office, send} from "./server.js";
import {report} from "./update.js";
import {word} from "./words.js";

let name = "";
let register = null;

/** The draft as the page shows it. Only that is adopted or discarded. */
let seen = null;

/** The two rulebooks whose moves are shown, and the request for them: one at a time, since each determines every case twice. */
let compared = "";
let comparing = Promise.resolve();

async function open(file) {
  const {problems} = await send("/workbench/draft/open", {name, file});
  fill(byId("opened"), problemList(problems) || element("p", {class: "done"}, word("opened", file)));
  byId("opened").scrollIntoView({block: "nearest"});
}

const openButton = (file, id) => button(word("openWorkbook"), () => open(file), {id, "aria-label": `${word("openWorkbook")}: ${file}`});

/** The workbooks, those with a table that is due first. A search finds the one that has a table. */
function showWorkbooks() {
  const wanted = byId("find-table").value.trim().toLowerCase();
  const isDue = workbook => workbook.tables.some(each => each.ends);
  const found = seen.workbooks.filter(({file, tables}) =>
    [file, ...tables.flatMap(each => [each.title, each.sheet])].join(" ").toLowerCase().includes(wanted));
  const listed = workbooks => workbooks.length > 0 && table([word("workbook"), word("tables"), word("edit")], workbooks.map(({file, tables}) => [
    file.replace("decision-tables/", ""),
    tables.length === 0 ? word("vocabulary") : list(tables.map(({title, sheet, ends}) => [title, " ", element("span", {class: "muted"}, `${word("sheet")} «${sheet}»`), " ", ends && element("span", {class: "status ASSUMED"}, word("endsWith", ends))]), {class: "plain"}),
    openButton(file, "open-" + file)]), 2);
  const group = (id, title, workbooks) => element("details", {id}, element("summary", {}, `${title} (${workbooks.length})`), listed(workbooks));
  fill(byId("workbooks"), wanted ? listed(found) || element("p", {}, word("noSuchTable")) : [
    group("workbooks-due", word("workbooksDue"), found.filter(isDue)),
    group("workbooks-other", word("workbooksOther"), found.filter(each => !isDue(each)))]);
}

const finding = ({severity, file, place, message}, i) => [
  element("strong", {}, severity, ": "), place, place && ": ", message, " ", file.endsWith(".xlsx") && openButton(file, "repair-" + i)];

function showFindings() {
  const {findings, conflicts, obstacles} = seen;
  fill(byId("draft-findings"),
    list(findings.map(finding), {class: findings.some(each => each.error) ? "problems" : "caution"}) || element("p", {class: "sound"}, word("noFindings")),
    conflicts.length > 0 && element("div", {class: "caution", id: "conflicts"}, element("p", {}, word("conflicts")), list(conflicts)));
  fill(byId("obstacles"), list(seen.edits ? obstacles : [word("repairFirst")], {class: "problems"}));
  byId("adopt").disabled = !seen.edits || obstacles.length > 0;
}

function showChanges() {
  const pair = seen.edits ? [name, seen.against, seen.fingerprint].join() : "";
  fill(byId("edits"), seen.edits ? editList(seen.edits) : element("p", {}, word("repairFirst")));
  if (pair !== compared || !pair) {
    const place = byId("impacts");
    const isWanted = () => compared === pair && place.isConnected;
    compared = pair;
    fill(place, element("p", {}, pair ? word("calculating") : word("repairFirst")));
    comparing = comparing.then(async () => {
      const answer = pair && isWanted() && await ask("/workbench/draft/moves", {name});
      answer && isWanted() && fill(place, impactList(answer));
    });
  }
}

const follow = latest(async overtaken => {
  byId("adopt").disabled = true;
  fill(byId("draft-status"), word("checking"));
  const answer = await ask("/workbench/draft", {name});
  if (!overtaken()) {
    fill(byId("draft-status"), answer.problems ? "" : word("draftFolder", answer.folder));
    fill(byId("draft-problems"), problemList(answer.problems));
    byId("draft-steps").hidden = Boolean(answer.problems);
    if (!answer.problems) {
      seen = answer;
      showWorkbooks();
      showFindings();
      showChanges();
      register.expect(seen);
    }
  }
});

async function adopt() {
  const adopted = name;
  localStorage.setItem("by", byId("by").value);
  const {problems} = await send("/workbench/draft/adopt", {name, reason: byId("reason").value, by: byId("by").value, fingerprint: seen.fingerprint});
  problems ? fill(byId("refusal"), problemList(problems)) : report(word("adopted", adopted));
}

async function discard() {
  const discarded = name;
  if (confirm(word("reallyDiscard", name))) {
    const {problems} = await send("/workbench/draft/discard", {name, state: seen?.state ?? office.drafts?.[name]});
    problems ? fill(byId("draft-problems"), problemList(problems)) : report(word("discarded", discarded));
  }
}

const step = (number, title, help, ...content) => element("section", {}, element("h2", {}, `${number}. ${title}`), element("p", {class: "muted"}, help), content);

function show(chosen = "") {
  const reason = chosen === name ? byId("reason")?.value : "";
  [name, seen, compared] = [chosen, null, ""];
  register = new RegisterForm(name);
  fill(byId("draft-page"),
    element("div", {class: "row apart"}, element("h1", {}, word("draftTitle", name)), button(word("discard"), discard, {id: "discard"})),
    element("p", {id: "draft-status", class: "muted", role: "status"}),
    element("div", {id: "draft-problems", role: "alert"}),
    element("div", {id: "draft-steps", hidden: true},
      step(1, word("edit"), word("editHelp"),
        field(word("findTable"), element("input", {id: "find-table", type: "search", oninput: showWorkbooks})),
        element("div", {id: "workbooks"}), element("div", {id: "opened", role: "status"})),
      step(2, word("findings"), word("findingsHelp"), element("div", {id: "draft-findings", "aria-live": "polite"})),
      step(3, word("whatMoves"), word("whatMovesHelp"), sideBySide(element("div", {id: "edits"}), element("div", {id: "impacts"}))),
      step(4, word("whatItCosts"), word("whatItCostsHelp"), register.root),
      step(5, word("adopt"), word("adoptHelp"),
        element("div", {id: "obstacles"}), element("div", {id: "refusal", role: "alert"}),
        element("form", {onsubmit: once(adopt)},
          field(word("reason"), element("textarea", {id: "reason", required: true, rows: 2}, reason)),
          field(word("person"), element("input", {id: "by", required: true, value: localStorage.getItem("by") ?? office.user})),
          element("button", {class: "primary", id: "adopt"}, word("adoptDraft"))))));
  return follow();
}

export const draftPage = {show, follow};
