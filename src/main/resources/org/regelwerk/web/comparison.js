import {element, table} from "./dom.js";
import {word} from "./words.js";

const NOTHING = {inputs: {}, results: {}, headline: []};

const paths = (one, other) => [...new Set([...Object.keys(one), ...Object.keys(other)])];

/** The inputs in which two scenarios differ. */
export function inputsCompared(kept, now, labels) {
  const inputs = paths(kept.inputs, now.inputs).filter(path => kept.inputs[path] !== now.inputs[path]);
  return inputs.length === 0 ? element("p", {}, word("sameInputs")) : table([word("input"), word("kept"), word("now")],
    inputs.map(path => [labels.of(path) ?? path, labels.value(path, kept.inputs[path]), labels.value(path, now.inputs[path])]));
}

/** The headline figures of two scenarios side by side, and the other figures that differ. Either may be missing. */
export function resultsCompared(left = NOTHING, right = NOTHING, titles) {
  const row = path => {
    const [was, is] = [left.results[path], right.results[path]];
    const difference = was?.value === undefined || is?.value === undefined ? undefined : (is.value - was.value)
      .toLocaleString("en-US", {minimumFractionDigits: is.digits, maximumFractionDigits: is.digits, signDisplay: "exceptZero"})
      .replace(/[.,]/g, mark => mark === "." ? right.decimalMark : right.groupMark);
    return [(is ?? was).label, was?.shown, is?.shown, difference];
  };
  const results = paths(left.results, right.results);
  const headline = [...new Set([...right.headline, ...left.headline])].filter(path => results.includes(path));
  const differs = path => left.results[path]?.shown !== right.results[path]?.shown;
  const isLabelled = path => (right.results[path] ?? left.results[path]).label !== path;
  const others = results.filter(path => !headline.includes(path) && differs(path));
  const headers = [word("result"), ...titles, word("difference")];
  return [
    [left, right].map(({answer}, i) => answer && element("p", {}, element("strong", {}, titles[i], ": "), answer)),
    table(headers, headline.filter(path => isLabelled(path) || differs(path)).map(row)),
    others.length > 0 && element("details", {}, element("summary", {}, `${word("otherFigures")} (${others.length})`), table(headers, others.map(row)))];
}
