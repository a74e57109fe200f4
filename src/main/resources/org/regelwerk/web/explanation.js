import {byId, element, problemList} from "./dom.js";
import {ask} from "./server.js";
import {word} from "./words.js";

function ground(entry) {
  const place = entry.sheet
    ? element("button", {type: "button", class: "link", "data-sheet": entry.sheet, "data-row": entry.row}, `${entry.sheet}, ${word("row")} ${entry.row}`)
    : `${entry.file}, ${word("line")} ${entry.line}`;
  return element("p", {class: "ground"}, place, `: ${entry.says} `,
    element("span", {class: "muted"}, [entry.source, entry.validity].filter(Boolean).join("; ")), " ",
    element("span", {class: "status " + entry.status}, word("status." + entry.status)));
}

/** A step, whose parts are made when it is first opened: shared steps would make the whole tree enormous. */
function step(steps, position, openLevels) {
  const {label, shown, formula, calculated, grounds, parts} = steps[position];
  const head = [`${label} = `, element("strong", {}, shown), !calculated && element("span", {class: "muted"}, ` (${formula})`)];
  if (!calculated && grounds.length + parts.length === 0) {
    return element("p", {class: "step"}, head);
  }
  const body = element("div");
  const fill = () => body.childElementCount === 0 && body.append(
    ...calculated ? [element("p", {class: "formula"}, "= " + formula)] : [],
    ...grounds.map(ground),
    ...parts.map(part => step(steps, part, openLevels - 1)));
  return element("details", {class: "step", open: openLevels > 0 && (calculated || position === 0), ontoggle: fill}, element("summary", {}, head), body);
}

export async function explain(subject, figure) {
  const answer = await ask("/workbench/explanation", {figure}, subject);
  byId("steps").replaceChildren(answer.problems ? problemList(answer.problems) : step(answer.steps, 0, answer.steps[0].parts.length > 6 ? 1 : 2));
  byId("explanation").showModal();
}
