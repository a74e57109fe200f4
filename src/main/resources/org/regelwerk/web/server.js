import {language, word} from "./words.js";

/** What the server last said of itself: its workspace, if it has one, and the states of the rulebook and the drafts. */
export const office = {};

export const address = (path, parameters) => `${path}?${new URLSearchParams({...parameters, lang: language()})}`;

/** A form with a case and its files, if there is one, and with these fields. A list gives a field several times. */
function form({data, files = [], fields = {}}) {
  const body = new FormData();
  if (data) {
    body.append("case", data instanceof Blob ? data : new Blob([JSON.stringify(data)]), data instanceof File ? data.name : "case");
  }
  files.forEach((file, name) => body.append("file", file, name));
  Object.entries(fields).forEach(([name, values]) => [values].flat().forEach(value => body.append(name, value)));
  return body;
}

/** The server's answer. With something to send it is a POST. Whatever goes wrong comes as {problems}. */
export async function ask(path, parameters = {}, sent = null, read = response => response.json()) {
  try {
    const headers = {"X-Regelwerk-Secret": localStorage.getItem("secret") ?? ""};
    const response = await fetch(address(path, parameters), sent ? {method: "POST", body: form(sent), headers} : {headers});
    return await (response.ok ? read(response) : response.json());
  } catch {
    return {problems: [{message: word("unreachable")}]};
  }
}

export const askForFile = (path, parameters, sent) => ask(path, parameters, sent, response => response.blob());

export const send = (path, fields) => ask(path, {}, {fields});

/** A copy of a chosen file, which stays readable when the original is saved again. */
export const snapshot = async file => new File([await file.arrayBuffer()], file.name);

/** Wraps a function that asks the server, so that it can tell when a later call has overtaken it. */
export function latest(work) {
  let turns = 0;
  return (...values) => {
    const turn = ++turns;
    return work(() => turn !== turns, ...values);
  };
}
