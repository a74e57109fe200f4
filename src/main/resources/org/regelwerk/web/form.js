import {element} from "./dom.js";
import {FileField, isFile} from "./files.js";
import {question, shown, stored} from "./numbers.js";
import {word} from "./words.js";

const isGroup = value => typeof value === "object" && value !== null && !Array.isArray(value);
const firstForm = declared => ({...declared, ...declared.anyOf?.[0]});
const split = text => text.split(/[;\t]/).map(each => each.trim()).filter(Boolean);

function fits(schema, value) {
  if (schema.type === "array") {
    return Array.isArray(value) && (firstForm(schema.items).format !== "file-path" || value.every(isFile));
  }
  return schema.type === "object" ? isGroup(value) : schema.format === "file-path" ? isFile(value) : typeof value === "string";
}

/** The form of a case, made from the schema of its input. It edits the case's data in place. */
export class CaseForm {
  constructor(root, schema, subject, changed) {
    Object.assign(this, {root, schema, subject, changed, opened: new Map(), applied: new Set(), setAside: new Map()});
    this.render();
  }

  render() {
    const focused = this.root.contains(document.activeElement) ? document.activeElement.id : "";
    this.root.replaceChildren(
      ...["title", "source"].map(name => this.control({type: "string", title: word(name)}, [name], false)),
      ...this.members(this.schema, ["input"]));
    document.getElementById(focused || "none")?.focus();
  }

  markInvalid(fields) {
    for (const control of this.root.querySelectorAll("input, select")) {
      control.setAttribute("aria-invalid", fields.some(field => control.id === "input." + field));
    }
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
      target = document.getElementById(steps.join("."));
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

  /** The controls of a group, but for the fields that are shown elsewhere. */
  members(schema, path, elsewhere = []) {
    const choices = schema.propertyNames?.enum?.map((name, i) => [name, {...schema.additionalProperties, title: schema.propertyNames["x-labels"][i]}]);
    const known = choices ? Object.fromEntries(choices) : schema.properties;
    const others = Object.keys(this.get(path) ?? {}).filter(name => !(name in (known ?? {})) && !elsewhere.includes(name));
    return [
      ...Object.entries(known ?? {})
        .filter(([name, part]) => this.shows(part, [...path, name]))
        .map(([name, part]) => this.control(part, [...path, name], schema.required?.includes(name))),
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
      entry.append(this.button(`${id}.${i}-remove`, "remove", () => {
        this.setAside.clear();
        this.edit(path, list.length > 1 ? list.filter((_, other) => other !== i) : undefined, true);
        document.getElementById(id + "-add").focus();
      }));
      return entry;
    });
    const add = this.button(id + "-add", "add", () => this.edit(path, [...list, schema.items.type === "object" ? {} : []], true));
    return this.group(schema, path, required, [...entries, add]);
  }

  field(schema, path, required) {
    const id = path.join(".");
    const list = schema.type === "array";
    const single = list ? firstForm(schema.items) : schema;
    const file = single.format === "file-path";
    const help = [schema.description, list && !file && word("listHelp")].filter(Boolean).join(" ");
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
    const empty = {object: {}, array: []}[schema.additionalProperties.type] ?? "";
    return element("div", {class: "field"}, element("label", {for: id}, word("name")), name,
      this.button(id + "-add", "add", () => name.value.trim() && this.edit([...path, name.value.trim()], empty, true)));
  }

  /** What a case has that no control can show. It is kept until the user removes it. */
  misfit(path) {
    return element("p", {class: "problems"}, `${word("unknown")}: ${path.slice(1).join(".")} = ${JSON.stringify(this.get(path))} `,
      this.button(path.join("."), "remove", () => this.edit(path, undefined, true)));
  }

  button(id, label, onclick) {
    return element("button", {type: "button", id, onclick}, word(label));
  }
}
