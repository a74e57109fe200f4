import {button, byId, element, fill, list, problemList, save, table} from "./dom.js";
import {ask, askForFile} from "./server.js";
import {count, moment, word} from "./words.js";

const LISTED_FINDINGS = 20;

/** Downloads a record's report, with its seal. Gives the problems if there is none. */
export async function downloadSealed(name) {
  const answer = await askForFile("/api/records/" + encodeURIComponent(name));
  answer.problems || save(answer, name.replace(".record.json", ".pdf"));
  return answer.problems;
}

function verdict({problems, verdict: said, compared, findings}, inForce) {
  const lead = {HOLDS: inForce ? word("holdsInForce", count(compared ?? 0)) : word("holds", count(compared ?? 0)), DIFFERS: word("differs"), REFUSED: word("cannotReplay")}[said];
  return problemList(problems) || element("div", {class: said === "HOLDS" ? "done" : "caution"}, lead,
    list([...findings.slice(0, LISTED_FINDINGS), ...findings.length > LISTED_FINDINGS ? [word("andMore", count(findings.length - LISTED_FINDINGS))] : []]));
}

function row({name, title, about, damage}, kinds) {
  const said = element("div", {role: "status"}, damage && element("p", {class: "problems"}, damage));
  const replay = under => async () => fill(said, verdict(await ask("/workbench/replay", {name, under}), under));
  return [
    [title || name, element("small", {}, kinds.find(each => each.kind === about?.kind)?.title), element("small", {}, title && name), said],
    about && moment(about.recordedAt),
    about && element("code", {title: about.fingerprint}, about.fingerprint.slice(0, 12)),
    about && element("div", {class: "row"},
      button(word("replay"), replay(""), {class: "replay"}),
      button(word("replayInForce"), replay("force"), {class: "replay-in-force"}),
      button("PDF", async () => fill(said, problemList(await downloadSealed(name))), {class: "pdf"}))];
}

async function show(after = "") {
  // The list of the last visit goes at once, or a replay that was started in it would lose its answer.
  fill(byId("records-page"));
  const [{problems, records = [], more}, kinds] = await Promise.all([ask("/workbench/records", {after}), ask("/api/calculators")]);
  fill(byId("records-page"),
    element("h1", {}, word("records")),
    element("p", {}, word("recordsHelp")),
    problemList(problems),
    records.length === 0 ? element("p", {}, word("noRecords"))
      : table([word("case"), word("sealedAt"), word("rulebook"), word("actions")], records.map(each => row(each, kinds.problems ? [] : kinds)), 4),
    more && element("a", {href: "#records/" + encodeURIComponent(records.at(-1).name)}, word("olderRecords")));
}

export const recordsPage = {show};
