import {element, picker} from "./dom.js";
import {snapshot} from "./server.js";
import {word} from "./words.js";

const lastPart = name => name?.split(/[\\/]/).pop();

/** Whether a value is a file's name, or a group with its name and details. */
export const isFile = value => typeof value === "string" || (value?.constructor === Object && typeof (value.file ?? "") === "string");

/** The field of one file or of several: the names, a button to upload them, and each one's sheet, column, unit and stamps. */
export class FileField {
  constructor(form, schema, path) {
    const list = schema.type === "array";
    const {file, ...properties} = (list ? schema.items : schema).anyOf[1].properties;
    Object.assign(this, {form, schema, path, list, properties, id: path.join("."), details: element("div")});
    this.store(this.files().map(each => typeof each === "string" ? {file: each} : each));
    this.showDetails();
  }

  files() {
    return [this.form.get(this.path) ?? []].flat();
  }

  store(files) {
    if (files.length > 0 || this.files().length > 0) {
      this.form.put(this.path, files.length === 0 ? undefined : this.list ? files : files[0]);
    }
  }

  /** Details stay with their file's name, or with its position while the name is being changed. */
  rename(names) {
    const old = this.files();
    const isNamed = each => names.some(name => lastPart(name) === lastPart(each.file));
    const kept = (name, i) => [old[i], ...old].find(each => each && lastPart(each.file) === lastPart(name)) ?? (old[i] && !isNamed(old[i]) ? old[i] : {});
    this.store(names.map((name, i) => ({...kept(name, i), file: name})));
    this.showDetails();
    this.form.changed();
  }

  showDetails() {
    this.details.replaceChildren(...this.files().flatMap((each, i) => {
      const path = this.list ? [...this.path, i] : this.path;
      const id = path.join(".") + "-details";
      const members = this.form.members({properties: this.properties}, path, ["file"]);
      const open = this.form.opened.get(id) ?? Object.keys(each).some(name => name !== "file");
      return members.length === 0 ? [] : element("details", {class: "file", open, ontoggle: event => this.form.opened.set(id, event.target.open)},
        element("summary", {id}, word("fileDetails", lastPart(each.file) ?? "")), members);
    }));
  }

  /** The controls that stand under the field's label. */
  controls(attributes) {
    const names = text => (this.list ? text.split(/[;\t]/) : [text]).map(each => each.trim()).filter(Boolean);
    return [
      element("input", {...attributes, value: this.files().map(each => each.file).join("; "), autocomplete: "off",
        oninput: event => this.rename(names(event.target.value))}),
      picker(element("input", {type: "file", multiple: this.list, id: this.id + "-upload", "aria-label": `${word("upload")}: ${this.schema.title}`,
        onchange: event => this.upload([...event.target.files])})),
      this.details];
  }

  async upload(files) {
    const chosen = await Promise.all(files.map(snapshot));
    if (chosen.length > 0) {
      chosen.forEach(file => this.form.subject.files.set(file.name, file));
      this.rename(chosen.map(file => file.name));
      this.form.render();
    }
  }
}
