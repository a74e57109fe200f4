import {language, word} from "./words.js";

/** Of the forms that a field may take, the one that the workbench shows. */
export const firstForm = declared => declared.anyOf ? {...declared, ...firstForm(declared.anyOf[0])} : declared;

const prose = part => Object.entries(part).flatMap(([key, value]) => typeof value === "object" ? prose(value) : /^(title|description)$/.test(key) ? value : []);

/** What a person reads in place of the paths of one kind's inputs. */
export class Labels {
  constructor(schema) {
    this.schema = firstForm(schema);
    this.prose = new Set(prose(schema).join(" ").toLowerCase().split(/\P{L}+/u));
  }

  /** The labels along a path and the schema at its end, or nothing if the input has no such field. */
  find(path) {
    const titles = [];
    let declared = this.schema;
    for (const step of path.split(".")) {
      const schema = firstForm(declared);
      if (schema.type === "array" && /^\d+$/.test(step)) {
        titles.push(`${titles.pop()} ${Number(step) + 1}`);
        declared = schema.items;
      } else if (typeof schema.additionalProperties === "object") {
        titles.push(schema.propertyNames?.["x-labels"]?.[schema.propertyNames.enum.indexOf(step)] ?? step);
        declared = schema.additionalProperties;
      } else {
        declared = schema.properties?.[step] ?? declared.anyOf?.[1]?.properties?.[step];
        if (!declared) {
          return undefined;
        }
        titles.push(declared.title);
      }
    }
    return {titles, schema: firstForm(declared)};
  }

  of(path) {
    const found = this.find(path);
    const unit = found?.schema["x-unit"];
    return found && found.titles.join(" › ") + (unit ? ` (${unit})` : "");
  }

  /** A value of a field as the form shows it. */
  value(path, value) {
    const schema = this.find(path)?.schema;
    const truth = {true: word("yes"), false: word("no")}[value];
    return value === undefined ? undefined : schema?.["x-labels"]?.[schema.enum.indexOf(value)] ?? (schema?.type === "boolean" && truth || String(value));
  }

  /** A message with labels for the paths in it. What stands in quotes was typed so, and what may be a word of the language stays. */
  within(message) {
    const isPath = (name, at) => /[A-Z.]/.test(name) || message.endsWith("-> ", at) || (language() !== "en" && !this.prose.has(name));
    return message.replace(/"[^"]*"|«[^»]*»|[\p{L}\d_./\\-]*[\p{L}\d]/gu, (name, at) =>
      /^[a-z]/.test(name) && isPath(name, at) && this.find(name) ? `«${this.find(name).titles.join(" › ")}»` : name);
  }
}

/** Each single value of a case's input, with its path. */
export const leaves = (value, path = []) => typeof value === "object"
  ? Object.entries(value).flatMap(([step, part]) => leaves(part, [...path, step]))
  : [[path.join("."), value]];
