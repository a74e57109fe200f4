import {editList, impactList, sideBySide} from "./changes.js";
import {byId, element, fill, problemList} from "./dom.js";
import {ask, latest} from "./server.js";
import {word} from "./words.js";

/** Shows the findings and the tables, and keeps open the tables that were. */
const showTables = latest(async overtaken => {
  const answer = await ask("/workbench/rulebook", {year: byId("year").value.trim()});
  if (!overtaken()) {
    const open = [...document.querySelectorAll("details.table[open]")].map(table => table.dataset.table);
    byId("sheets").innerHTML = answer.html ?? "";
    fill(byId("check"), problemList(answer.problems) || byId("sheets").querySelector("#findings"));
    document.querySelectorAll("details.table").forEach(table => table.open = open.includes(table.dataset.table));
  }
});

const showMoves = latest(async overtaken => {
  fill(byId("moves"), word("calculating"));
  const answer = await ask("/workbench/moves");
  overtaken() || fill(byId("moves"),
    problemList(answer.problems) || (answer.edits.length === 0 ? editList([]) : sideBySide(editList(answer.edits), impactList(answer))));
});

function showRow(sheet, row) {
  const table = [...document.querySelectorAll("details.table")].find(each => each.dataset.table === sheet);
  if (table) {
    const found = table.querySelector(`[data-number="${Number(row)}"]`) ?? table.querySelector("summary");
    table.open = true;
    found.focus();
    found.scrollIntoView({block: "center"});
  }
}

const follow = () => Promise.all([showTables(), showMoves()]);

byId("year").addEventListener("input", () => showTables());

export const rulebookPage = {
  follow,
  async show(sheet, row) {
    fill(byId("check"), element("p", {}, word("checking")));
    showMoves();
    await showTables();
    showRow(sheet, row);
  },
};
