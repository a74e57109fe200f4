export const byId = id => document.getElementById(id);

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
  made.append(...children.flat().filter(child => child || child === 0));
  return made;
}

/** A list of problems. One in a field of the case leads there if a function for that is given. */
export function problemList(problems, goToField) {
  return element("ul", {class: "problems"}, problems.map(problem => {
    const inCase = !problem.file || problem.file === "case";
    const place = inCase ? [] : [problem.file, problem.sheet, problem.cell ?? problem.line];
    const lead = [...place, problem.field].filter(Boolean).join(", ");
    const link = inCase && goToField ? element("button", {type: "button", class: "link", onclick: () => goToField(problem.field)}, lead) : lead;
    return element("li", {}, lead && link, lead && ": ", problem.message);
  }));
}
