import {element, list, sentence, table} from "./dom.js";
import {address} from "./server.js";
import {count, word} from "./words.js";

export const resultLink = (name, label, attributes = {}) =>
  element("a", {href: address("/workbench/register/result", {name}), download: name, ...attributes}, label);

const keyFigures = pairs => element("dl", {class: "key-figures"},
  pairs.map(([label, value]) => element("div", {}, element("dt", {}, label), element("dd", {}, value))));

/** How many rows lose and gain how much, in the form that the reports' charts have. */
function chart(bars) {
  const series = [[0, word("unchanged")], [-1, word("lose")], [1, word("gain")]].map(([sign, name]) =>
    ({name, shape: "STACKED_BAR", axis: 0, lows: [], values: bars.map(bar => bar.sign === sign ? bar.rows : null)}));
  const data = {
    x: {label: "", unit: ""}, categories: bars.map(bar => bar.label), xs: [], ys: [{label: word("rows"), unit: "", million: word("million"), whole: true}],
    series, marks: [], horizontal: true, decimalMark: ".", groupMark: count(10000)[2],
  };
  return element("figure", {}, element("figcaption", {}, word("spread")),
    element("div", {class: "chart", role: "img", "aria-label": bars.map(bar => `${bar.label}: ${bar.rows}`).join("; "), "data-chart": JSON.stringify(data)}));
}

const reformed = ({label, addsUp, before, after, change, gain, lose, unchanged, bars, largest}, rows, apart) => [
  element("p", {}, element("strong", {}, addsUp ? word("totalOf", label) : word("meanOf", label))),
  keyFigures([[word("before"), before], [word("after"), after], [word("difference"), change]]),
  keyFigures([[word("rows"), count(rows)], [word("gain"), count(gain)], [word("lose"), count(lose)], [word("unchanged"), count(unchanged)], [word("leftOut"), count(apart)]]),
  apart > 0 && element("p", {class: "caution"}, word("leftOutHelp")),
  element("div", {class: "columns even"}, chart(bars), largest.length > 0 && element("div", {},
    element("h4", {}, word("largestMoves")),
    table([word("line"), word("before"), word("after"), word("difference")], largest.map(row => [`${row.line}: ${row.name}`, row.before, row.after, row.change]))))];

const summed = (sums, rows, refused) => [
  keyFigures([[word("rows"), count(rows)], [word("determined"), count(rows - refused)], [word("refused"), count(refused)]]),
  refused > 0 && element("p", {class: "caution"}, word("refusedHelp")),
  sums.length > 0 && table([word("result"), word("rows"), word("total"), word("mean"), word("least"), word("most")],
    sums.map(sum => [sum.label, count(sum.rows), sum.total, sum.mean, sum.least, sum.most]))];

/** What a register came to: its totals or what a draft does to them, its refusals and warnings, and its rows to download. */
export function outcome({register, base, file, fingerprint, rows, refused, sums, reform, refusals, warnings, notTested, notes}, labels) {
  const worded = text => labels?.within(text) ?? text;
  const cautions = [
    ...notTested > 0 ? [word("rowsNotTested", count(notTested))] : [],
    ...warnings.map(({rows: many, line, message}) => word("rowsWarned", count(many), line, worded(message)))];
  return element("section", {class: "outcome"},
    element("div", {class: "row apart"},
      element("h3", {tabindex: -1}, word("resultsOf", register)), resultLink(file, word("downloadRows"), {class: "button primary"})),
    element("p", {class: "muted"}, `${word("baseCase")}: ${base} · ${word("fingerprint")}: ${fingerprint.slice(0, 12)}`),
    reform ? reformed(reform, rows, refused) : summed(sums, rows, refused),
    refusals.length > 0 && [element("h4", {}, word("firstRefused")), list(refusals.map(({line, name, problems}) => [
      element("strong", {}, `${word("line")} ${line} (${name}): `),
      problems.map(({field, message}) => [sentence({field, message}, labels), " "])]), {class: "problems"})],
    cautions.length > 0 && [element("h4", {}, word("warnings")), list(cautions, {class: "caution"})],
    element("h4", {}, word("howItWasRead")), list(notes.map(worded)));
}
