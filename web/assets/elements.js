// Builds the pages' elements. A string always becomes text, never markup.

import { grade, t } from "./language.js";

/** @typedef {Node | string | false | null | undefined} Child */

/** @param {Child[]} children */
const present = (children) => children.filter((child) => child instanceof Node || typeof child === "string");

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Partial<HTMLElementTagNameMap[Tag]> | string} [properties] a string is the class
 * @param {...Child} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function h(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  element.append(...present(children));
  return Object.assign(element, typeof properties === "string" ? { className: properties } : properties);
}

/** @param {Element} parent @param {...Child} children */
export const fill = (parent, ...children) => parent.replaceChildren(...present(children));

/** The page's heading, which also names its tab. @param {string} title @param {Child} badge @param {...Child} actions */
export function heading(title, badge, ...actions) {
  document.title = `${title} · platenest`;
  return h("div", "heading", h("h1", {}, title), badge, h("div", "actions", ...actions));
}

/** @param {string} title @param {...Child} children */
export const card = (title, ...children) => h("section", "card", h("h2", {}, title), ...children);

/** A place for an error, hidden while it is empty. */
export const alertBox = () => h("div", { className: "notice fault", role: "alert" });

/** @param {Warning[] | null | undefined} warnings of an order or a plan */
export const warningNotices = (warnings) => (warnings ?? []).map(({ detail }) => h("p", "notice warning", detail));

/** Stands beside the steel that is cut, if the parts were ordered in another. @param {Grade[]} grades */
export const orderedAs = (grades) =>
  grades.length > 0 && h("span", "quiet", t("ordered as {}", grades.map(grade).join(", ")));

/** Says that a part is not finished when it is cut. @param {number | null | undefined} holes of one part */
export const toDrill = (holes) => (holes ? h("span", "badge lacking", t("Holes to drill: {}", holes)) : null);

/** @param {string} href @param {string} text */
export const link = (href, text, className = "") => h("a", { href, className }, text);

/** @param {string} path under the API @param {string} text */
export const download = (path, text) =>
  h("a", { href: `/v1${path}`, className: "button download", download: "" }, text);

/** @param {string} text @param {() => unknown} onclick */
export const button = (text, onclick, className = "") => h("button", { type: "button", className, onclick }, text);

/** On a narrow screen, `content` shows only after a press on a button. @param {string} text @param {HTMLElement} content */
export function folded(text, content) {
  const opener = h("button", { type: "button", className: "unfold", ariaExpanded: "false" }, text);
  opener.onclick = () => {
    opener.ariaExpanded = String(opener.ariaExpanded === "false");
  };
  return [opener, content];
}

/** @param {[string, Child][]} pairs those without a value are left out */
export function facts(pairs, className = "facts") {
  const given = pairs.filter(([, value]) => value);
  return h("dl", className, ...given.map(([name, value]) => h("div", {}, h("dt", {}, name), h("dd", {}, value))));
}

/** Of a table that fits an upright tablet. */
const MOST_COLUMNS = 8;

/**
 * A table whose rows become cards on a narrow screen.
 * @param {string[]} columns @param {Child[][]} rows @param {number[]} numeric the columns that align right
 */
export function table(columns, rows, numeric = [], className = "stacking") {
  /** @param {number} column */
  const align = (column) => (numeric.includes(column) ? "numeric" : "");
  /** @param {Child} content @param {number} column */
  const cell = (content, column) => {
    const element = h("td", align(column), content);
    element.dataset.label = columns[column];
    return element;
  };
  const head = h("tr", {}, ...columns.map((name, column) => h("th", { scope: "col", className: align(column) }, name)));
  const body = h("tbody", {}, ...rows.map((row) => h("tr", {}, ...row.map(cell))));
  const isCrowded = className === "stacking" && columns.length > MOST_COLUMNS;
  return h("table", isCrowded ? "stacking crowded" : className, h("thead", {}, head), body);
}

/** @type {Record<JobStatus | PlanStatus | LeftoverStatus | OrderStatus | "short" | "started", [import("./language.js").Phrase, string]>} */
const STATUSES = {
  queued: ["Queued", "waiting"],
  running: ["Nesting", "busy"],
  succeeded: ["Done", "good"],
  failed: ["Failed", "bad"],
  cancelled: ["Cancelled", "gone"],
  planned: ["To cut", "waiting"],
  partly_cut: ["Partly cut", "busy"],
  cut: ["Cut", "good"],
  discarded: ["Discarded", "gone"],
  quote: ["Quote", "waiting"],
  expected: ["Expected", "waiting"],
  available: ["Available", "good"],
  reserved: ["Reserved", "busy"],
  consumed: ["Consumed", "gone"],
  scrapped: ["Scrapped", "gone"],
  void: ["Void", "gone"],
  waiting: ["Waiting", "waiting"],
  started: ["On the table", "busy"],
  short: ["Not in stock", "lacking"],
};

/** @param {keyof typeof STATUSES} status */
export const statusName = (status) => t(STATUSES[status][0]);

/** A status as a word, a sign and a colour. @param {keyof typeof STATUSES} status */
export const badge = (status) => h("span", `badge ${STATUSES[status][1]}`, statusName(status));

/** @param {number} value from 0 to 1 */
export const progressBar = (value) => h("progress", { max: 1, value, ariaLabel: t("Progress") });

/** Milliseconds within which a second tap belongs to the first. */
const DOUBLE_TAP_MS = 500;
let settling = 0;

/** Call it when a tap puts other buttons under the finger, which the second half of a double tap must not press. */
export function ignoreSecondTap() {
  document.body.classList.add("settling");
  clearTimeout(settling);
  settling = setTimeout(() => document.body.classList.remove("settling"), DOUBLE_TAP_MS);
}

/**
 * Asks before something that is hard to undo.
 * @param {string} question @param {string} yes @param {{details?: Child, className?: string}} [look] of the yes
 * @returns {Promise<boolean>}
 */
export function confirmed(question, yes, { details, className = "danger" } = {}) {
  const answers = [h("button", { value: "" }, t("Go back")), h("button", { value: "yes", className }, yes)];
  const form = h("form", { method: "dialog", className: "actions", onsubmit: ignoreSecondTap }, ...answers);
  const dialog = h("dialog", { ariaLabel: question }, h("p", {}, question), details, form);
  document.body.append(dialog);
  ignoreSecondTap();
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    };
  });
}
