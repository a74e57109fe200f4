import {element, list, problemList} from "./dom.js";
import {count, word} from "./words.js";

export const editList = edits => edits.length === 0
  ? element("p", {class: "sound"}, word("nothingEdited"))
  : list(edits.map(({place, what}) => [element("span", {class: "muted"}, place), ": ", what]), {class: "edits"});

const cause = ({through, count: all, moves}) => [
  element("p", {class: "muted"}, through),
  list([...moves, ...all > moves.length ? [word("andMore", count(all - moves.length))] : []])];

/** The determinations that move, each with its first move in view, and the cases that could not be compared. */
export const impactList = ({problems, summary, impacts, refused}) => problemList(problems) || [
  element("p", {}, summary),
  impacts.map(({title, published, notes, causes}) => element("details", {class: "impact"},
    element("summary", {}, title, " ", published && element("span", {class: "status ASSUMED"}, word("altersPublished")),
      element("small", {}, causes[0]?.moves[0] ?? notes[0])),
    notes.map(note => element("p", {}, note)),
    causes.map(cause))),
  refused.length > 0 && element("details", {class: "caution"}, element("summary", {}, word("notCompared", refused.length)), list(refused))];

export const sideBySide = (edits, impacts) => element("div", {class: "columns even"},
  element("div", {}, element("h3", {}, word("changedCells")), edits),
  element("div", {}, element("h3", {}, word("movedCases")), impacts));
