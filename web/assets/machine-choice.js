// The choice of a stored machine, for the forms that start a job.

import { list } from "./api.js";
import { choiceField, numberField } from "./forms.js";
import { t } from "./language.js";

/** @returns {Promise<StoredMachine[]>} */
export const storedMachines = async () => (await list("/machines")).items;

/** The kerf, the gap and the margin. An empty one is not sent, and is no 0. @param {import("./forms.js").Values} values */
export const clearanceFields = (values, hint = t("automatic")) => [
  numberField(t("Kerf (mm)"), values, "kerf", hint),
  numberField(t("Gap between parts (mm)"), values, "gap", hint),
  numberField(t("Edge margin (mm)"), values, "margin", hint),
];

/** Whether neighbours may share a straight cut. @param {import("./forms.js").Values} values @param {string} usualWords */
export const commonLineField = (values, usualWords) =>
  choiceField(t("Common lines"), values, "common_line", [
    ["", usualWords],
    ["yes", t("Allowed")],
    ["no", t("Never")],
  ]);

/** The `common_line` of a request's `cutting`, if one was chosen. @param {import("./forms.js").Values} values */
export const chosenCommonLine = ({ common_line }) => (common_line ? { common_line: common_line === "yes" } : {});

/** A choice of several machines is their ids, parted by this. */
const SEPARATOR = "\n";

/** The choice of all machines. The one whose reach ends first, as plasma's does before oxy's, is preferred. @param {StoredMachine[]} machines */
export function allMachines(machines) {
  const reach = (/** @type {StoredMachine} */ { by_thickness }) => Math.max(...by_thickness.map((row) => row.up_to));
  const preferred = machines.toSorted((a, b) => reach(a) - reach(b));
  return machines.length > 1 ? preferred.map(({ id }) => id).join(SEPARATOR) : "";
}

/** The `machine` or the `machines` of a request. @param {import("./forms.js").Values} values */
export function chosenMachines(values) {
  const ids = String(values.machine ?? "").split(SEPARATOR);
  return ids.length > 1 ? { machines: ids } : { machine: ids[0] || undefined };
}

/**
 * Nothing, in a shop that has stored no machine. A choice that has been removed since stays, so that the server can
 * refuse it: it must not turn into no machine in silence.
 * @param {StoredMachine[]} machines @param {import("./forms.js").Values} values @param {string} noneWords
 * @param {HTMLElement[]} clearances the fields that the machine fills while they are empty
 */
export function machineField(machines, values, noneWords, clearances) {
  const offered = [allMachines(machines), ...machines.map((machine) => machine.id), String(values.machine ?? "")];
  const ids = [...new Set(offered)].filter(Boolean);
  if (!ids.length) return null;

  const field = choiceField(t("Machine"), values, "machine", [
    ["", noneWords],
    ...ids.map((id) => [id, id.replaceAll(SEPARATOR, t(", or else "))]),
  ]);
  const inputs = clearances.flatMap((clearance) => [...clearance.querySelectorAll("input")]);
  const usualHint = inputs[0].placeholder;
  const hint = () => {
    for (const input of inputs) input.placeholder = values.machine ? t("the machine's") : usualHint;
  };
  hint();
  field.addEventListener("change", hint);
  return field;
}
