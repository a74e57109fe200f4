import {language, word} from "./words.js";

const address = (path, parameters) => `${path}?${new URLSearchParams({...parameters, lang: language()})}`;

function upload({data, files}) {
  const body = new FormData();
  body.append("case", data instanceof Blob ? data : new Blob([JSON.stringify(data)]), data instanceof File ? data.name : "case");
  files.forEach((file, name) => body.append("file", file, name));
  return {method: "POST", body};
}

/** The server's answer, for a case with its files if one is given. Whatever goes wrong comes as {problems}. */
export async function ask(path, parameters = {}, subject = null, read = response => response.json()) {
  try {
    const response = await fetch(address(path, parameters), subject ? upload(subject) : {});
    return await (response.ok ? read(response) : response.json());
  } catch {
    return {problems: [{message: word("unreachable")}]};
  }
}

export const askForFile = (path, parameters, subject) => ask(path, parameters, subject, response => response.blob());

/** A copy of a chosen file, which stays readable when the original is saved again. */
export const snapshot = async file => new File([await file.arrayBuffer()], file.name);
