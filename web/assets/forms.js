// Form fields that write into a plain object, and the server's faults shown beside them.

import { announce, clearAnswer, rescueRefusal } from "./answers.js";
import { get, messageOf, Problem, send } from "./api.js";
import { alertBox, h, link } from "./elements.js";
import { planName, shortId, spokenDay, t } from "./language.js";
import { numberField, unsettledFields } from "./number-field.js";
import { isSentDespite, questionsOf } from "./order/review.js";

export { numberField };

/** Millimetres: the most that a thickness could well be. */
const THICKEST = 1000;
const MOST_LINKS = 10;

/** @typedef {Record<string, string | boolean | undefined>} Values What was typed, by field name. Numbers are as `String` spells them. */

/** @param {string} label @param {HTMLElement} control */
const labelled = (label, control) => h("label", "field", h("span", {}, label), control);

/** @param {string} label @param {Values} values @param {string} name @param {Record<string, string | number | boolean>} more */
export function textField(label, values, name, more = {}) {
  const input = h("input", { name, autocomplete: "off", ...more, value: String(values[name] ?? "") });
  input.addEventListener("input", () => {
    values[name] = input.value;
  });
  return labelled(label, input);
}

/** The browser's menus order its day and its month, so it shows what it understood. @param {string} label @param {Values} values @param {string} name */
export function dateField(label, values, name) {
  const field = textField(label, values, name, { type: "date" });
  const understood = h("small", { className: "understood", ariaHidden: "true" });
  const show = () => {
    const date = String(values[name]);
    understood.textContent = /^[1-9]\d{3}-\d\d-\d\d$/.test(date) && Date.parse(date) ? spokenDay(date) : "";
    const doubt = values[name] && !understood.textContent ? t("Write the year with four digits.") : "";
    field.querySelector("input")?.setAttribute("data-doubt", doubt);
  };

  show();
  field.addEventListener("input", show);
  field.append(understood);
  return field;
}

/** @param {string} label @param {Values} values @param {string} name @param {string[][]} choices values with their words */
export function choiceField(label, values, name, choices) {
  const options = choices.map(([value, words]) => h("option", { value, selected: value === values[name] }, words));
  const select = h("select", { name }, ...options);
  select.addEventListener("input", () => {
    values[name] = select.value;
  });
  // Some ways of choosing an option raise no input event.
  select.addEventListener("change", () => {
    if (values[name] !== select.value) select.dispatchEvent(new Event("input", { bubbles: true }));
  });
  return labelled(label, select);
}

/** @param {string} label @param {Values} values @param {string} name */
export function checkField(label, values, name) {
  const input = h("input", { type: "checkbox", name, checked: Boolean(values[name]) });
  input.addEventListener("input", () => {
    values[name] = input.checked;
  });
  return h("label", "check", input, h("span", {}, label));
}

/** @param {Values} values */
export const thicknessField = (values, placeholder = "") =>
  numberField(t("Thickness (mm)"), values, "thickness", placeholder, THICKEST);

/** The thickness and the material. @param {Values} values */
export const gradeFields = (values, placeholder = "") => [
  thicknessField(values, placeholder),
  textField(t("Material"), values, "material", { placeholder }),
];

/** The width and the height. @param {Values} values */
export const sideFields = (values) => [
  numberField(t("Width (mm)"), values, "width"),
  numberField(t("Height (mm)"), values, "height"),
];

/** The named values that were filled in, as numbers. One that is unreadable or in question is NaN. @param {Values} values @param {...string} names */
export const numbers = (values, ...names) =>
  Object.fromEntries(names.filter((name) => values[name]).map((name) => [name, Number(values[name])]));

/** The named values that were filled in, as text. @param {Values} values @param {...string} names */
export const texts = (values, ...names) =>
  Object.fromEntries(names.map((name) => [name, String(values[name] ?? "").trim()]).filter(([, text]) => text));

/**
 * The named values that differ from the record's, so that a stale page undoes nothing. An emptied one is null.
 * @param {Record<string, unknown>} record @param {Values} values @param {string[]} textNames @param {string[]} numberNames
 */
export function changes(record, values, textNames, numberNames) {
  const typed = { ...texts(values, ...textNames), ...numbers(values, ...numberNames) };
  const pairs = [...textNames, ...numberNames].map((name) => [name, typed[name] ?? null]);
  return Object.fromEntries(pairs.filter(([name, value]) => value !== (record[name] ?? null)));
}

/**
 * Sends a body. If the server only has questions the user is asked, and a no gives `undefined`.
 * @template T
 * @param {string} method @param {string} path @param {object} body @param {Record<string, string>} [headers]
 * @returns {Promise<T | undefined>}
 */
export async function sendConfirming(method, path, body, headers) {
  try {
    return await send(method, path, body, headers);
  } catch (error) {
    const questions = questionsOf(error);
    if (!questions.length) throw error;
    return (await isSentDespite(questions)) ? send(method, path, { ...body, confirm: true }, headers) : undefined;
  }
}

/** Sends what was changed of a record, and says what became of it. False if the user went back. @param {string} path @param {object} changed */
export async function saveChanges(path, changed) {
  if (Object.values(changed).every((value) => value === undefined)) {
    announce("warning", t("Nothing was changed, so nothing was saved."));
    return true;
  }
  const saved = await sendConfirming("PATCH", path, changed);
  if (saved) announce("good", t("The change is saved."));
  return Boolean(saved);
}

/** @param {Element} form */
export function clearRemarks(form) {
  for (const remark of form.querySelectorAll(".remark")) remark.remove();
  for (const control of form.querySelectorAll("[aria-invalid]")) unmark(control);
}

/** @param {Element} control */
function unmark(control) {
  control.removeAttribute("aria-invalid");
  control.removeAttribute("aria-describedby");
}

let remarksShown = 0;

/**
 * Shows a fault or a warning under a row of fields, and ties it to the field `name` if the row has one.
 * A fault goes when its field is changed.
 * @param {Element} row @param {string} name @param {string} detail @param {"fault" | "warning"} kind
 */
export function showRemark(row, name, detail, kind) {
  const control = row.querySelector(`[name="${CSS.escape(name)}"]`);
  const label = control?.closest("label")?.querySelector("span")?.textContent;
  const remark = h(
    "p",
    { className: `remark ${kind}`, id: `remark-${++remarksShown}` },
    label ? `${label}: ${detail}` : detail,
  );
  (control?.closest(".fields") ?? row).append(remark);
  if (control && kind === "fault") {
    control.closest("details")?.setAttribute("open", "");
    control.setAttribute("aria-invalid", "true");
    control.setAttribute("aria-describedby", remark.id);
    const withdraw = () => {
      remark.remove();
      unmark(control);
    };
    control.addEventListener("input", withdraw, { once: true });
  }
}

/** Marks the numbers in `element` that are unreadable or in question, and says whether there are none. @param {Element} element */
export function checkNumbers(element) {
  const unsettled = unsettledFields(element);
  for (const input of unsettled) {
    showRemark(input.closest(".number") ?? element, input.name, input.dataset.doubt ?? "", "fault");
  }
  unsettled[0]?.focus();
  return !unsettled.length;
}

/** Links to the first few records that stand in an action's way. @param {import("./api.js").Obstacles} obstacles */
export function obstacleLinks({ layout_ids = [], job_ids = [], stock_ids = [] }) {
  const jobs = job_ids.slice(0, MOST_LINKS).map((id) => link(`/jobs/${id}`, t("Job {}", shortId(id))));
  const pieces = stock_ids
    .slice(0, MOST_LINKS)
    .map((id) => link(`/stock/${shortId(id)}`, t("Stock item {}", shortId(id))));
  return [...jobs, ...layout_ids.slice(0, MOST_LINKS).map(layoutLink), ...pieces].flatMap((one) => [" · ", one]);
}

/** A link to a plate of a plan. It shows the plate's short code until its name has been read. @param {string} id */
export function layoutLink(id) {
  const element = link(`/layouts/${id}`, t("Plate {}", shortId(id)));
  /** @param {LayoutOfPlan} layout */
  const name = (layout) => {
    element.textContent = `${planName(layout.reference, layout.plan_id)} · ${t("Plate {}", layout.number)}`;
  };
  get(`/layouts/${id}`).then(name, () => {});
  return element;
}

/**
 * A form that runs `submit`, once at a time and only when its numbers are settled.
 * If the server refuses, all that was typed stays and the faults are shown.
 * @param {(submitter: HTMLElement | null) => Promise<unknown>} submit
 * @param {import("./elements.js").Child[]} children
 * @param {(fault: Remark) => void} [place] shows a fault; by default beside the field that its pointer starts with
 */
export function form(submit, children, place) {
  const notice = alertBox();
  const element = h("form", {}, ...children, notice);
  element.onsubmit = async (event) => {
    event.preventDefault();
    if (element.ariaBusy) return;
    clearRemarks(element);
    clearAnswer();
    notice.textContent = checkNumbers(element) ? "" : t("Nothing was saved. Correct what is marked, and try again.");
    if (notice.textContent) return;

    element.ariaBusy = "true";
    try {
      await submit(event.submitter);
    } catch (error) {
      const faults = error instanceof Problem ? error.faults : [];
      for (const fault of faults) {
        if (place) place(fault);
        else showRemark(element, fault.pointer.split("/")[1] ?? "", fault.detail, "fault");
      }
      notice.textContent = faults.length
        ? t("Nothing was saved. Correct what is marked, and try again.")
        : messageOf(error);
      if (error instanceof Problem) notice.append(...obstacleLinks(error.obstacles));
      const first = element.querySelector("[aria-invalid], .remark");
      first?.scrollIntoView({ block: "center" });
      if (first instanceof HTMLElement) first.focus();
      rescueRefusal(element);
    }
    element.ariaBusy = null;
  };
  return element;
}

/** @param {string} text */
export const submitButton = (text, className = "primary") => h("button", { type: "submit", className }, text);

/** One button that does something on the server. @param {string} text @param {() => Promise<unknown>} act */
export const action = (text, act, className = "") => form(act, [submitButton(text, className)]);
