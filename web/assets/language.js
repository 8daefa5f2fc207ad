// Words, numbers and dates in the browser's language: English or Brazilian Portuguese.

import { EDITOR_PHRASES } from "./phrases/editor.js";
import { MACHINE_PHRASES } from "./phrases/machines.js";
import { ORDER_PHRASES } from "./phrases/orders.js";
import { SHOP_PHRASES } from "./phrases/shop.js";
import { STEEL_PHRASES } from "./phrases/steel.js";

const PORTUGUESE = { ...EDITOR_PHRASES, ...MACHINE_PHRASES, ...ORDER_PHRASES, ...SHOP_PHRASES, ...STEEL_PHRASES };

/** @typedef {keyof typeof PORTUGUESE} Phrase An English phrase; the type check fails for one with no translation. */

export const locale = navigator.languages.find((tag) => /^(en|pt)\b/i.test(tag)) ?? "en";
export const isPortuguese = /^pt/i.test(locale);

/** Translates `phrase`, and puts `values` in the places of its `{}`. @param {Phrase} phrase @param {...(string | number)} values */
export function t(phrase, ...values) {
  return (isPortuguese ? PORTUGUESE[phrase] : phrase).replace(/\{\}/g, () => String(values.shift()));
}

const DECIMALS = [0, 1, 2, 3].map(
  (maximumFractionDigits) => new Intl.NumberFormat(locale, { maximumFractionDigits, signDisplay: "negative" }),
);
const EXACT = new Intl.NumberFormat("en", { maximumFractionDigits: 9 });
const MEASURE = new Intl.NumberFormat(locale, { maximumFractionDigits: 1, useGrouping: false });
const PERCENT = new Intl.NumberFormat(locale, { style: "percent", minimumFractionDigits: 1 });
const MONEY = new Intl.NumberFormat(locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const DAY = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone: "UTC" });
const BRIEF_DAY = new Intl.DateTimeFormat(locale, { dateStyle: isPortuguese ? "short" : "medium", timeZone: "UTC" });
const MOMENT = new Intl.DateTimeFormat(locale, { dateStyle: "short", timeStyle: "short" });

/** @param {number | null | undefined} value */
export const number = (value, decimals = 0) => (value == null ? "–" : DECIMALS[decimals].format(value));
export const decimalMark = isPortuguese ? "," : ".";
/** With spaces between its thousands, which nobody takes for a decimal mark. @param {number} value */
export const exactly = (value) => EXACT.format(value).replaceAll(",", "\u00a0").replace(".", decimalMark);
/** @param {number | null | undefined} share */
export const percent = (share) => (share == null ? "–" : PERCENT.format(share));
export const kilograms = (weight = 0) => `${number(weight, Math.abs(weight) < 100 ? 1 : 0)} kg`;
/** @param {number} length */
export const millimetres = (length) => `${MEASURE.format(length)} mm`;
/** @param {{width: number, height: number}} box */
export const size = (box) => `${MEASURE.format(box.width)} × ${millimetres(box.height)}`;
/** @param {Grade} of */
export const grade = (of) => `${number(of.thickness, 3)}\u00a0mm ${of.material ?? ""}`.trim();
/** @param {string} time */
export const moment = (time) => MOMENT.format(new Date(time));
/** @param {string} date as year-month-day */
export const day = (date) => BRIEF_DAY.format(new Date(date));
/** With its month in letters. @param {string} date as year-month-day */
export const spokenDay = (date) => DAY.format(new Date(date));
/** The browser's own day, as year-month-day. */
export const today = () => new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
/** To the minute, and never 0. @param {number | null | undefined} seconds */
export function duration(seconds) {
  if (seconds == null) return "";
  const minutes = Math.max(1, Math.round(seconds / 60));
  return minutes < 60 ? `${minutes} min` : `${number(Math.floor(minutes / 60))} h ${minutes % 60} min`;
}
/** @param {number | null | undefined} amount */
export const money = (amount) => (amount == null ? "" : MONEY.format(amount));
/** The end of an id, which is its random part: short enough to chalk on a plate. @param {string} id */
export const shortId = (id) => id.slice(-8).toUpperCase();
/** What every page calls a plan. @param {string | null | undefined} reference @param {string} id */
export const planName = (reference, id) => reference || t("Plan {}", shortId(id));
/** The name of the key that did something. A server without keys knows none. @param {string | null | undefined} name */
export const author = (name) => (name === "anonymous" ? t("a user without a key") : name);
