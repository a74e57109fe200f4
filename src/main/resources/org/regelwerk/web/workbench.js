import {casePage} from "./case.js";
import {byId, element, fill} from "./dom.js";
import {draftPage} from "./draft.js";
import {recordsPage} from "./records.js";
import {registerPage} from "./register.js";
import {rulebookPage} from "./rulebook.js";
import {ask, office} from "./server.js";
import {startPage} from "./start.js";
import {updatePage} from "./update.js";
import {language, speak, word} from "./words.js";

const WATCH_PAUSE = 1500;

/** Each has show(what follows its name in the address), and may have follow(), for when a rulebook was saved. */
const ANYWHERE = {start: startPage, case: casePage, rulebook: rulebookPage};
const IN_WORKSPACE = {register: registerPage, records: recordsPage, update: updatePage, draft: draftPage};

let shown = null;

async function showPage() {
  const [asked, ...rest] = location.hash.slice(1).split("/").map(decodeURIComponent);
  const pages = {...ANYWHERE, ...office.workspace && IN_WORKSPACE};
  const name = Object.hasOwn(pages, asked) ? asked : "start";
  const link = byId("to-" + (name === "draft" ? "update" : name));
  const moved = shown && shown !== pages[name];
  shown = pages[name];
  document.querySelectorAll("main > div").forEach(page => page.hidden = page.id !== name + "-page");
  document.querySelectorAll("nav a").forEach(each => each.ariaCurrent = each === link ? "page" : null);
  document.title = link.textContent + " – Regelwerk";
  if (moved) {
    scrollTo(0, 0);
    byId("main").focus({preventScroll: true});
  }
  await shown.show(...rest);
}

/** Asks the server how things stand, and tells whether a rulebook has changed. */
async function look() {
  const before = JSON.stringify([office.state, office.drafts]);
  const {problems, ...now} = await ask("/workbench/state");
  Object.assign(office, now);
  const notice = problems?.[0].message ?? (office.workspace && !office.writable ? word("readOnly") : "");
  if (notice !== byId("notice").textContent) {
    fill(byId("notice"), notice && element("p", {class: "caution"}, notice));
  }
  document.querySelectorAll("[data-workspace]").forEach(each => each.hidden = !office.workspace);
  return before !== JSON.stringify([office.state, office.drafts]);
}

function watch() {
  setTimeout(async () => {
    await look() && shown.follow?.();
    watch();
  }, WATCH_PAUSE);
}

/** The secret leaves the address at once, so that no bookmark or copied link has it. */
const secret = new URLSearchParams(location.search).get("secret");
if (secret) {
  localStorage.setItem("secret", secret);
  history.replaceState(null, "", "/" + location.hash);
}

byId("language").addEventListener("change", async event => {
  await speak(event.target.value);
  sessionStorage.setItem("language", language());
  showPage();
});
byId("skip").addEventListener("click", () => byId("main").focus());
document.addEventListener("click", event => {
  const {sheet, row} = event.target.dataset;
  if (sheet) {
    byId("explanation").close();
    byId("year").value = "";
    location.hash = `rulebook/${encodeURIComponent(sheet)}/${row}`;
  }
});

await speak(sessionStorage.getItem("language") ?? language());
byId("language").value = language();
await look();
addEventListener("hashchange", showPage);
showPage();
watch();
