// Starts a job for parts that wait.

import { Problem } from "../api.js";
import { card, h } from "../elements.js";
import {
  checkField,
  dateField,
  form,
  numberField,
  numbers,
  showRemark,
  submitButton,
  textField,
  texts,
} from "../forms.js";
import { t, today } from "../language.js";
import {
  allMachines,
  chosenCommonLine,
  chosenMachines,
  clearanceFields,
  commonLineField,
  machineField,
} from "../machine-choice.js";
import { leaveFor, mayHaveArrived, Once } from "./once.js";

/** The same press after this many milliseconds means the parts that wait by then. */
const RETRY_TIME = 15 * 60_000;

/** @param {string} name what is nested: the pool, or an order's id */
export const nesting = (name) => new Once(`job of ${name}`, RETRY_TIME);

/** Posts the job, and goes to its page. @param {Once} once @param {object} request */
export async function startJob(once, request) {
  /** @type {Job} */
  const job = await once.post("/jobs", request).catch((error) => {
    throw error instanceof Problem && error.status === 409 ? new Error(t("No waiting part is due by then.")) : error;
  });
  await leaveFor(`/jobs/${job.id}#new`);
}

/** @param {import("../forms.js").Values} values @param {boolean} quote */
function requestOf(values, quote) {
  const cutting = { ...numbers(values, "kerf", "gap", "margin"), ...chosenCommonLine(values) };
  return {
    ...texts(values, "due_by", "reference"),
    ...chosenMachines(values),
    fill: values.fill,
    quote,
    top_up: values.top_up || undefined,
    leftovers: values.use ? undefined : { use: false },
    solver: numbers(values, "time_limit_s"),
    cutting: Object.keys(cutting).length ? cutting : undefined,
  };
}

/** The pool's form. @param {Once} once @param {StoredMachine[]} machines */
export function nestCard(once, machines) {
  const values = { due_by: today(), fill: true, use: true, machine: allMachines(machines) || machines[0]?.id };
  const quoteButton = submitButton(t("Quote only"), "");
  const distances = clearanceFields(values, t("as ordered"));
  const clearances = h(
    "details",
    {},
    h("summary", {}, t("Other clearances than the orders'")),
    h("div", "fields roomy", ...distances, machines.length > 0 && commonLineField(values, t("as ordered"))),
  );
  const more = [
    textField(t("Reference"), values, "reference"),
    numberField(t("Time limit (s)"), values, "time_limit_s", t("automatic")),
    checkField(t("Use leftovers in stock first"), values, "use"),
  ];
  const search = h(
    "details",
    {},
    h("summary", {}, t("Reference, time and leftovers")),
    h("div", "fields nest-terms", ...more),
  );
  const fields = [
    dateField(t("Due by"), values, "due_by"),
    machineField(machines, values, t("That of the orders"), distances),
  ];
  const choices = [
    checkField(t("Fill with later parts"), values, "fill"),
    checkField(t("Add to planned plates first"), values, "top_up"),
  ];

  /** @type {HTMLFormElement} */
  const element = form(
    (submitter) => startJob(once, requestOf(values, submitter === quoteButton)),
    [
      Boolean(once.unanswered) && h("p", "notice", mayHaveArrived()),
      h("div", "fields nest-terms", ...fields),
      h("div", "choices", ...choices),
      clearances,
      search,
      h("div", "actions", submitButton(t("Nest what is due")), quoteButton),
    ],
    ({ pointer, detail }) => {
      showRemark(element, pointer.split("/").at(-1) ?? "", detail, "fault");
    },
  );
  return card(t("Nest"), element);
}
