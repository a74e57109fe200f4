import {byId, problemList} from "./dom.js";
import {ask} from "./server.js";
import {word} from "./words.js";

let latestTables = 0;
let latestMoves = 0;

/** Shows the findings and the tables, and keeps open the tables that were. */
export async function showTables() {
  const turn = ++latestTables;
  const answer = await ask("/workbench/rulebook", {year: byId("year").value.trim()});
  if (turn !== latestTables) {
    return;
  }
  const open = [...document.querySelectorAll("details.table[open]")].map(table => table.dataset.table);
  byId("sheets").innerHTML = answer.html ?? "";
  byId("check").replaceChildren(answer.problems ? problemList(answer.problems) : byId("sheets").querySelector("#findings"));
  document.querySelectorAll("details.table").forEach(table => table.open = open.includes(table.dataset.table));
}

export async function showMoves() {
  const turn = ++latestMoves;
  byId("moves").textContent = word("calculating");
  const answer = await ask("/workbench/moves");
  if (turn === latestMoves) {
    byId("moves").innerHTML = answer.html ?? "";
    byId("moves").append(answer.problems ? problemList(answer.problems) : "");
  }
}

export function showRow(sheet, row) {
  const table = [...document.querySelectorAll("details.table")].find(each => each.dataset.table === sheet);
  const found = table?.querySelector(`[data-number="${Number(row)}"]`);
  if (found) {
    table.open = true;
    found.focus();
    found.scrollIntoView({block: "center"});
  }
}
