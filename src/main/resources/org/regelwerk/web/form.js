import {byId, element, isInCase, list as bullets, sentence} from "./dom.js";
import {FileField, isFile} from "./files.js";
import {firstForm, Labels} from "./labels.js";
import {question, shown, stored} from "./numbers.js";
import {word} from "./words.js";

/** A group shows so many optional fields among the others. More than that are folded away. */
const FEW_OPTIONAL = 3;

const isGroup = value => typeof value === "object" && value !== null && !Array.isArray(value);
const split = text => text.split(/[;\t]/).map(each => each.trim()).filter(Boolean);

function fits(schema, value) {
  if (schema.type === "array") {
    return Array.isArray(value) && (firstForm(schema.items).format !== "file-path" || value.every(isFile));
  }
  return schema.type === "object" ? isGroup(value) : schema.format === "file-path" ? isFile(value) : typeof value === "string";
}

/** The form of a case, made from the schema of its input. It edits the case's data in place. */
export class CaseForm {
  /** @param usual the fields that most cases of this kind have */
  constructor(root, schema, usual, subject, changed) {
    Object.assign(this, {root, schema: firstForm(schema), labels: new Labels(schema), subject, changed, leading: new Map(), opened: new Map(), applied: new Set(), setAside: new Map()});
    Object.keys(subject.data.input).length === 0 && usual.forEach(name => this.promote("input." + name));
    this.render();
  }

  render() {
    const focused = this.root.contains(document.activeElement) ? document.activeElement.id : "";
    const {selectionStart, selectionEnd} = document.activeElement;
    const [title, source] = [["title", word("title")], ["source", word("source")]].map(([name, label]) => this.control({type: "string", title: label}, [name], false));
    this.root.replaceChildren(title, ...this.members(this.schema, ["input"], [], [source]));
    byId(focused || "none")?.focus();
    Number.isInteger(selectionStart) && byId(focused || "none")?.setSelectionRange(selectionStart, selectionEnd);
  }

  /**
   * Marks the faulty fields, and gives the problems with links to them. An empty field that nobody has touched is no
   * fault yet, and is listed as still needed.
   */
  explain(problems) {
    const isNeeded = problem => isInCase(problem) && problem.field && this.labels.find(problem.field) && !this.subject.touched.has("input." + problem.field)
      && this.get(["input", ...problem.field.split(".")]) === undefined;
    const faults = problems.filter(problem => !isNeeded(problem));
    const linked = (problem, bare) => {
      const [lead, ...rest] = sentence(problem, this.labels);
      return [lead && isInCase(problem) ? element("button", {type: "button", class: "link", onclick: () => this.goTo(problem.field)}, lead) : lead, !bare && rest];
    };
    const folded = problems.filter(isNeeded).map(problem => "input." + problem.field).filter(key => this.leading.get(key) === false);
    if (folded.length > 0) {
      folded.forEach(key => this.promote(key));
      this.render();
    }
    for (const control of this.root.querySelectorAll("input, select")) {
      control.setAttribute("aria-invalid", faults.some(problem => control.id === "input." + problem.field));
    }
    return [
      bullets(faults.map(problem => linked(problem, false)), {class: "problems"}),
      faults.length < problems.length && element("div", {class: "needed"}, element("h2", {}, word("stillNeeded")),
        bullets(problems.filter(isNeeded).map(problem => linked(problem, problem.message.startsWith(word("input.fieldIsMissing", "\n").split("\n")[0])))))];
  }

  /** The typed numbers that can be read two ways, as problems. */
  questions() {
    return [...this.root.querySelectorAll("[data-numeric]")].flatMap(input =>
      split(input.value).map(question).filter(Boolean).map(message => ({field: input.id.replace("input.", ""), message})));
  }

  /** Focuses the field, or the nearest part of the form above it. */
  goTo(field) {
    let target = null;
    for (const steps = ["input", ...field.split(".")]; !target && steps.length > 0; steps.pop()) {
      target = byId(steps.join("."));
    }
    for (let group = target?.closest("details"); group; group = group.parentElement.closest("details")) {
      group.open = true;
    }
    target?.focus();
  }

  get(path) {
    return path.reduce((value, step) => value?.[step], this.subject.data);
  }

  /** Sets a value, or removes it together with the groups that it leaves empty. */
  put(path, value) {
    const above = path.slice(0, -1);
    if (value !== undefined && this.get(above) === undefined) {
      this.put(above, {});
    }
    const parent = this.get(above);
    if (value !== undefined || Array.isArray(parent)) {
      parent[path.at(-1)] = value ?? "";
    } else if (parent !== undefined) {
      delete parent[path.at(-1)];
      if (Object.keys(parent).length === 0 && above.length > 1 && typeof above.at(-1) !== "number") {
        this.put(above, undefined);
      }
    }
  }

  edit(path, value, redraw) {
    this.subject.touched.add(path.join("."));
    this.put(path, value);
    if (redraw) {
      this.render();
    }
    this.changed();
  }

  /** A field that stops applying puts its value aside. One that a case brought along stays in view. */
  shows(schema, path) {
    const key = path.join(".");
    const applies = (schema["x-when"] ?? []).every(condition => {
      const [field, values] = condition.split("=");
      const value = this.get(field.startsWith(".") ? [...path.slice(0, -1), field.slice(1)] : ["input", ...field.split(".")]);
      return values.split("|").includes(value);
    });
    if (applies) {
      this.applied.add(key);
      if (this.setAside.has(key)) {
        this.put(path, this.setAside.get(key));
        this.setAside.delete(key);
      }
    } else if (this.applied.delete(key) && this.get(path) !== undefined) {
      this.setAside.set(key, this.get(path));
      this.put(path, undefined);
    }
    return applies || this.get(path) !== undefined;
  }

  promote(key) {
    this.leading.set(key, true);
    this.opened.set(key, true);
  }

  /** Whether a field stands among the first: it is required or usual, or had a value when it appeared. Typing never moves it. */
  leads(path, required) {
    const key = path.join(".");
    this.leading.set(key, this.leading.get(key) ?? Boolean(required || this.get(path) !== undefined));
    return this.leading.get(key);
  }

  /** The controls of a group, those that matter first, but for the fields that are shown elsewhere. */
  members(schema, path, elsewhere = [], last = []) {
    const choices = schema.propertyNames?.enum?.map((name, i) => [name, {...schema.additionalProperties, title: schema.propertyNames["x-labels"][i]}]);
    const known = choices ? Object.fromEntries(choices) : schema.properties;
    const others = Object.keys(this.get(path) ?? {}).filter(name => !(name in (known ?? {})) && !elsewhere.includes(name));
    const fields = Object.entries(known ?? {}).filter(([name, part]) => this.shows(part, [...path, name])).map(([name, part]) => {
      const required = schema.required?.includes(name);
      return {leads: this.leads([...path, name], required), control: this.control(part, [...path, name], required)};
    });
    const [first, optional] = [true, false].map(leads => fields.filter(each => each.leads === leads).map(each => each.control));
    const folds = first.length > 0 && optional.length > FEW_OPTIONAL && elsewhere.length === 0;
    return [
      ...first,
      ...folds ? [this.group({title: word("furtherInputs", optional.length + last.length)}, [...path, "-further"], false, [...optional, ...last])] : [...optional, ...last],
      ...others.map(name => known ? this.misfit([...path, name]) : this.control({...schema.additionalProperties, title: name}, [...path, name], false)),
      ...known ? [] : [this.newKey(schema, path)],
    ];
  }

  control(declared, path, required) {
    const schema = firstForm(declared);
    const value = this.get(path);
    if (value !== undefined && !fits(schema, value)) {
      return this.misfit(path);
    } else if (schema.type === "object") {
      return this.group(schema, path, required, this.members(schema, path));
    } else if (schema.type === "array" && ["object", "array"].includes(firstForm(schema.items).type)) {
      return this.entries(schema, path, required);
    }
    return this.field(schema, path, required);
  }

  group(schema, path, required, children) {
    const id = path.join(".");
    const open = this.opened.get(id) ?? (required || this.get(path) !== undefined);
    return element("details", {open, ontoggle: event => this.opened.set(id, event.target.open)},
      element("summary", {id}, schema.title), schema.description && element("small", {}, schema.description), children);
  }

  entries(schema, path, required) {
    const list = this.get(path) ?? [];
    const id = path.join(".");
    const entries = list.map((item, i) => {
      const name = item.name ?? item.dataYear ?? item.year;
      this.opened.set(`${id}.${i}`, this.opened.get(`${id}.${i}`) ?? (list.length <= 2 || i === list.length - 1));
      const entry = this.control({...schema.items, title: `${word("entry")} ${i + 1}${name ? ": " + name : ""}`}, [...path, i], true);
      entry.append(this.button(`${id}.${i}-remove`, word("remove"), () => {
        this.setAside.clear();
        this.edit(path, list.length > 1 ? list.filter((_, other) => other !== i) : undefined, true);
        byId(id + "-add").focus();
      }));
      return entry;
    });
    const add = this.button(id + "-add", word("add"), () => this.edit(path, [...list, firstForm(schema.items).type === "object" ? {} : []], true));
    return this.group(schema, path, required, [...entries, add]);
  }

  field(schema, path, required) {
    const id = path.join(".");
    const list = schema.type === "array";
    const single = list ? firstForm(schema.items) : schema;
    const file = single.format === "file-path";
    const help = [schema.description && this.labels.within(schema.description), list && !file && word("listHelp")].filter(Boolean).join(" ");
    const common = {id, "aria-required": String(Boolean(required)), "aria-describedby": help ? id + "-help" : undefined};
    const [input, ...more] = file ? new FileField(this, schema, path).controls(common) : [this.input(single, path, list, common)];
    const short = !list && ["number", "integer", "boolean"].includes(single.type);
    return element("div", {class: short ? "field short" : "field"},
      element("label", {for: id}, schema.title, single["x-unit"] && ` (${single["x-unit"]})`, required && element("span", {title: word("required")}, "\u00a0*")),
      input, help && element("small", {id: id + "-help"}, help), more);
  }

  input(single, path, list, attributes) {
    const value = this.get(path);
    const choices = single.type === "boolean" ? [["true", word("yes")], ["false", word("no")]] : single.enum?.map((name, i) => [name, single["x-labels"][i]]);
    const numeric = ["number", "integer"].includes(single.type);
    const [store, show] = numeric ? [stored, shown] : [String, String];
    const read = text => text.trim() === "" ? undefined : list ? split(text).map(store) : store(text);
    return choices && !list
      ? element("select", {...attributes, onchange: event => this.edit(path, read(event.target.value), true)},
        [["", "–"], ...choices, ...value && !choices.some(([name]) => name === value) ? [[value, value]] : []]
          .map(([name, label]) => element("option", {value: name, selected: name === value}, label)))
      : element("input", {...attributes, "data-numeric": numeric, value: [value ?? []].flat().map(each => show(String(each))).join("; "), autocomplete: "off",
        placeholder: {"date": "2024-05-31", "year-month": "2024-05"}[single.format], oninput: event => this.edit(path, read(event.target.value), false)});
  }

  newKey(schema, path) {
    const id = path.join(".") + "-new";
    const name = element("input", {id});
    const empty = {object: {}, array: []}[firstForm(schema.additionalProperties).type] ?? "";
    return element("div", {class: "field"}, element("label", {for: id}, word("name")), name,
      this.button(id + "-add", word("add"), () => name.value.trim() && this.edit([...path, name.value.trim()], empty, true)));
  }

  /** What a case has that no control can show. It is kept until the user removes it. */
  misfit(path) {
    return element("p", {class: "problems"}, `${word("unknown")}: ${path.slice(1).join(".")} = ${JSON.stringify(this.get(path))} `,
      this.button(path.join("."), word("remove"), () => this.edit(path, undefined, true)));
  }

  button(id, label, onclick) {
    return element("button", {type: "button", id, onclick}, label);
  }
}
