import {byId, element, fill, list, problemList} from "./dom.js";
import {ask, latest, office} from "./server.js";
import {word} from "./words.js";

export const draftLink = name => element("a", {href: "#draft/" + encodeURIComponent(name)}, name);

const toUpdate = text => element("p", {class: "caution"}, text, " ", element("a", {href: "#update"}, word("update")));

/** The tables that do not cover next year, by when they end. */
function due(workbooks) {
  const ending = workbooks.flatMap(workbook => workbook.tables).filter(table => table.ends);
  const ends = [...new Set(ending.map(table => table.ends))].sort();
  return ends.length === 0 ? element("p", {class: "sound"}, word("nothingDue")) : [
    element("p", {}, word("dueHelp")),
    ends.map(end => {
      const tables = ending.filter(table => table.ends === end);
      return element("details", {id: "due-" + end, open: tables.length <= 6},
        element("summary", {}, word("endingWith", end, tables.length)),
        list(tables.map(table => element("a", {href: "#rulebook/" + encodeURIComponent(table.name)}, table.title))));
    })];
}

const calculator = ({kind, title}) => element("li", {class: "card"},
  element("h3", {}, element("a", {href: "#case/new/" + encodeURIComponent(kind)}, title)),
  element("p", {}, word("about-" + kind) ?? word("ownKind")));

const show = latest(async overtaken => {
  const [overview, kinds, cases] = await Promise.all([ask("/workbench/overview"), ask("/api/calculators"), ask("/workbench/examples")]);
  const saved = office.workspace && !cases.problems ? cases.filter(each => /^cases\/[^/]+$/.test(each.name)) : [];
  overtaken() || fill(byId("start-page"),
    element("h1", {}, word("welcome")),
    element("p", {class: "muted"}, office.workspace ? word("workspaceIs", office.workspace) : word("noWorkspace")),
    problemList(overview.problems ?? kinds.problems),
    overview.errors > 0 && element("p", {class: "problems"}, word("errorsInForce"), " ", element("a", {href: "#rulebook"}, word("rulebook"))),
    overview.unadopted && toUpdate(word("unadopted")),
    overview.upgradable && toUpdate(word("upgradable")),
    element("div", {class: "columns"},
      element("section", {},
        element("h2", {}, word("calculators")),
        element("ul", {class: "cards"}, !kinds.problems && kinds.map(calculator))),
      element("div", {},
        !overview.problems && element("section", {id: "due"},
          element("h2", {}, word("due")),
          due(overview.workbooks),
          office.workspace && element("p", {}, element("a", {class: "button primary", id: "begin-update", href: "#update"}, word("beginUpdate")))),
        overview.drafts?.length > 0 && element("section", {}, element("h2", {}, word("drafts")), list(overview.drafts.map(draftLink))),
        saved.length > 0 && element("section", {}, element("h2", {}, word("savedCases")),
          list(saved.map(({name}) => element("a", {href: "#case/open/" + encodeURIComponent(name)}, name.replace(/^cases\/|\.\w+$/g, ""))))))));
});

export const startPage = {show, follow: show};
