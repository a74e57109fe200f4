import {word} from "./words.js";

/** Of the forms that a field may take, the one that the workbench shows. */
export const firstForm = declared => declared.anyOf ? {...declared, ...firstForm(declared.anyOf[0])} : declared;

/** What a person reads in place of the paths of one kind's inputs. */
export class Labels {
  constructor(schema) {
    this.schema = firstForm(schema);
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

  /** A message with labels for the paths in it. A name in quotes was typed so, and one like an ordinary word may be one. */
  within(message) {
    return message.replace(/"[^"]*"|«[^»]*»|[\w./\\-]*\w/g, (name, at) =>
      (/^[a-z].*[A-Z.]/.test(name) || message.endsWith("-> ", at)) && this.find(name) ? `«${this.find(name).titles.join(" › ")}»` : name);
  }
}

/** Each single value of a case's input, with its path. */
export const leaves = (value, path = []) => typeof value === "object"
  ? Object.entries(value).flatMap(([step, part]) => leaves(part, [...path, step]))
  : [[path.join("."), value]];
