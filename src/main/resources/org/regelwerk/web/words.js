let words = {};

export const language = () => document.documentElement.lang;

/** Takes up a language, whose phrases are the server's under "web.page". */
export async function speak(tag) {
  words = await (await fetch("/workbench/words?lang=" + tag)).json();
  document.documentElement.lang = tag;
  document.querySelectorAll("[data-word]").forEach(each => each.textContent = word(each.dataset.word));
}

export const word = (key, ...values) => words[key]?.replace(/\{(\d)}/g, (_, i) => values[i]);

const locale = () => language() === "en" ? "en-GB" : language() + "-CH";

export const count = number => number.toLocaleString(locale());

export const moment = iso => new Date(iso).toLocaleString(locale(), {dateStyle: "medium", timeStyle: "short"});
