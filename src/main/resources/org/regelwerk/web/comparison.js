import {element} from "./dom.js";
import {word} from "./words.js";

function table(headers, rows) {
  return element("div", {class: "scroll", tabindex: 0}, element("table", {class: "grid"},
    element("thead", {}, element("tr", {}, headers.map((header, i) => element("th", {scope: "col", class: i > 0 && "number"}, word(header))))),
    element("tbody", {}, rows.map(([name, ...cells]) =>
      element("tr", {}, element("th", {scope: "row"}, name), cells.map(cell => element("td", {class: "number"}, String(cell ?? "–"))))))));
}

const paths = (one, other) => [...new Set([...Object.keys(one), ...Object.keys(other)])];

/** Two scenarios side by side: the inputs that differ, the headline figures, and the other figures that differ. */
export function comparison(kept, now, end) {
  const row = path => {
    const [was, is] = [kept.results[path], now.results[path]];
    const difference = was?.value === undefined || is?.value === undefined ? undefined : (is.value - was.value)
      .toLocaleString("en-US", {minimumFractionDigits: is.digits, maximumFractionDigits: is.digits, signDisplay: "exceptZero"})
      .replace(/[.,]/g, mark => mark === "." ? now.decimalMark : now.groupMark);
    return [(is ?? was).label, was?.shown, is?.shown, difference];
  };
  const inputs = paths(kept.inputs, now.inputs).filter(path => kept.inputs[path] !== now.inputs[path]);
  const results = paths(kept.results, now.results);
  const others = results.filter(path => !now.headline.includes(path) && kept.results[path]?.shown !== now.results[path]?.shown);
  const headers = ["result", "kept", "now", "difference"];
  return element("section", {},
    element("h2", {}, word("comparison")),
    inputs.length === 0 ? element("p", {}, word("sameInputs")) : table(["input", "kept", "now"], inputs.map(path => [path, kept.inputs[path], now.inputs[path]])),
    table(headers, now.headline.filter(path => results.includes(path)).map(row)),
    others.length > 0 && element("details", {},
      element("summary", {}, `${word("otherFigures")} (${others.length})`), table(headers, others.map(path => [path, ...row(path).slice(1)]))),
    element("p", {}, element("button", {type: "button", onclick: end}, word("endComparison"))));
}
