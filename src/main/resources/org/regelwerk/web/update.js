import {button, byId, element, field, fill, list, once, problemList, table} from "./dom.js";
import {ask, latest, send} from "./server.js";
import {draftLink} from "./start.js";
import {moment, word} from "./words.js";

let news = "";

/** Comes back to this page with word of what was done. */
export function report(text) {
  news = text;
  location.hash = "update";
}

/** Makes a draft of the rulebook in force, of its upgrade or of an adoption, and goes there. */
async function make(name, from) {
  const answer = await send("/workbench/draft", {name, from});
  fill(byId("update-problems"), problemList(answer.problems));
  if (answer.problems) {
    byId("update-problems").scrollIntoView({block: "nearest"});
  } else {
    location.hash = "draft/" + encodeURIComponent(answer.name);
  }
}

const offer = (id, text, label, work) => element("div", {class: "caution"}, element("p", {}, text), element("p", {}, button(label, work, {id})));

function adoptions(history, unadopted) {
  return history.length === 0 ? element("p", {}, word("noHistory")) : table(
    [word("time"), word("person"), word("reason"), word("fingerprint"), word("goBack")],
    history.map(({number, time, by, reason, fingerprint}, i) => [
      moment(time), by, reason, element("code", {title: fingerprint}, fingerprint.slice(0, 12)),
      i === history.length - 1 && !unadopted
        ? element("span", {class: "status LAW"}, word("inForce"))
        : button(word("draftFromThis"), () => make(word("backName", number), number), {id: "back-" + number})]).reverse(), 5);
}

const follow = latest(async overtaken => {
  const {problems, drafts = [], history = [], unadopted, upgradable} = await ask("/workbench/overview");
  if (!overtaken()) {
    fill(byId("offers"), problemList(problems),
      unadopted && offer("adopt-edits", word("unadopted"), word("reviewEdits"), () => make(word("editsName"), "")),
      upgradable && offer("upgrade", word("upgradeHelp"), word("reviewUpgrade"), () => make(word("upgradeName"), "upgrade")));
    fill(byId("drafts"), list(drafts.map(draftLink)) || element("p", {}, word("noDrafts")));
    fill(byId("history"), adoptions(history, unadopted));
  }
});

function show() {
  const name = element("input", {id: "draft-name", required: true, maxlength: 80, autocomplete: "off", value: new Date().getFullYear() + 1});
  fill(byId("update-page"),
    element("h1", {}, word("update")),
    news && element("p", {class: "done", role: "status", id: "news"}, news),
    element("p", {}, word("updateHelp")),
    element("div", {id: "offers"}),
    element("div", {id: "update-problems", role: "alert"}),
    element("h2", {}, word("drafts")),
    element("div", {id: "drafts"}),
    element("form", {class: "row", onsubmit: once(() => make(name.value, ""))},
      field(word("draftName"), name), element("button", {class: "primary", id: "make-draft"}, word("makeDraft"))),
    element("h2", {}, word("history")),
    element("p", {class: "muted"}, word("historyHelp")),
    element("div", {id: "history"}));
  news = "";
  return follow();
}

export const updatePage = {show, follow};
