import {word} from "./words.js";

export const byId = id => document.getElementById(id);

const present = children => children.flat(Infinity).filter(child => child || child === 0);

/** An element. Attributes that start with "on" are listeners, and children that are strings stay text. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) {
      made.addEventListener(name.slice(2), value);
    } else if (value !== false && value !== undefined) {
      made.setAttribute(name, value === true ? "" : value);
    }
  }
  made.append(...present(children));
  return made;
}

/** Replaces an element's content. Whatever has an id keeps the focus, and stays open or closed. */
export function fill(parent, ...children) {
  const focused = parent.contains(document.activeElement) && document.activeElement.id;
  const open = [...parent.querySelectorAll("details[id]")].map(each => [each.id, each.open]);
  parent.querySelectorAll("[data-chart]").forEach(chart => echarts.dispose(chart));
  parent.replaceChildren(...present(children));
  open.forEach(([id, was]) => byId(id)?.toggleAttribute("open", was));
  byId(focused || "none")?.focus();
}

/** A listener that does not start again while it is at work, and shows that it is. */
export const once = work => async event => {
  const control = event.submitter ?? event.currentTarget;
  event.preventDefault();
  if (control.getAttribute("aria-busy") !== "true") {
    control.setAttribute("aria-busy", true);
    await Promise.resolve(work(event)).finally(() => control.removeAttribute("aria-busy"));
  }
};

export const button = (label, work, attributes = {}) => element("button", {type: "button", onclick: once(work), ...attributes}, label);

/** A file input under a button in the page's language, since its own speaks the browser's. */
export const picker = input => element("span", {class: "picker"}, input, element("span", {class: "button", "aria-hidden": "true"}, word("chooseFile")));

export const field = (label, control, help) => element("div", {class: "field"},
  element("label", {for: control.id}, label), control.type === "file" ? picker(control) : control, help && element("small", {}, help));

export const options = (pairs, chosen) => pairs.map(([value, label]) => element("option", {value, selected: value === chosen}, label));

export const list = (items, attributes = {}) => items.length > 0 && element("ul", attributes, items.map(item => element("li", {}, item)));

/** A table whose first column names its rows. Columns from a position on hold numbers. */
export function table(headers, rows, firstNumber = 1) {
  const kind = i => i >= firstNumber && "number";
  return element("div", {class: "scroll", tabindex: 0}, element("table", {class: "grid"},
    element("thead", {}, element("tr", {}, headers.map((header, i) => element("th", {scope: "col", class: kind(i)}, header)))),
    element("tbody", {}, rows.map(([name, ...cells]) =>
      element("tr", {}, element("th", {scope: "row"}, name), cells.map((cell, i) => element("td", {class: kind(i + 1)}, cell ?? "–")))))));
}

export const isInCase = problem => !problem.file || problem.file === "case";

/** A problem after its place. The command line's option is no place here, and a field goes by its label if it has one. */
export function sentence(problem, labels) {
  const place = isInCase(problem) || /^(--|request$)/.test(problem.file) ? [] : [problem.file, problem.sheet, problem.cell ?? problem.line];
  const lead = [...place, problem.field && (labels?.of(problem.field) ?? problem.field)].filter(Boolean).join(", ");
  return [lead, lead && ": ", labels?.within(problem.message) ?? problem.message];
}

export const problemList = (problems = [], labels = null) => list(problems.map(problem => sentence(problem, labels)), {class: "problems"});

export function save(content, name) {
  const href = URL.createObjectURL(content);
  element("a", {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
