import {language, word} from "./words.js";

/*
 * The form's data is written as a case file is: a point is a decimal point, and 1,250 is refused as open to two
 * readings. To someone who works in German or French, 1.250 is just as open.
 */
const THREE_DECIMALS = /^(\D*[1-9]\d{0,2})([.,])(\d{3})(\D*)$/;

/** The decimals in a form that nobody takes for thousands. */
const unmistakable = decimals => decimals.endsWith("0") ? decimals.replace(/0{1,2}$/, "") : decimals + "0";

const isOpen = mark => mark === "," || language() !== "en";

/** What the data holds for a typed number. One that is open stays so, in any language and in any request. */
export const stored = typed => typed.replace(THREE_DECIMALS, (all, whole, mark, decimals, rest) => isOpen(mark) ? `${whole},${decimals}${rest}` : all);

/** How a field shows a number of the data, so that it means the same when it is read back. */
export const shown = text => text.replace(THREE_DECIMALS, (all, whole, mark, decimals, rest) =>
  mark === "." && isOpen(mark) ? `${whole}.${unmistakable(decimals)}${rest}` : all);

/** The question for a typed number that can be read two ways, or nothing. */
export function question(typed) {
  const [, whole, mark, decimals] = THREE_DECIMALS.exec(typed) ?? [];
  const decimal = mark && whole + (language() === "en" ? "." : ",") + unmistakable(decimals);
  return mark && isOpen(mark) ? word("twoReadings", typed, whole + decimals, decimal) : undefined;
}
