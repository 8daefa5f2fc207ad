// The order form's fields that hold for the whole order.

import { card, h } from "../elements.js";
import { checkField, choiceField, dateField, numberField, textField } from "../forms.js";
import { t } from "../language.js";
import { clearanceFields, commonLineField, machineField } from "../machine-choice.js";

/** @typedef {import("../forms.js").Values} Values */

/** Whose order it is, when it is due, and whether it waits in the pool. @param {Values} settings */
export function termsFields(settings) {
  const pool = checkField(t("Send to the pool"), settings, "pool");
  const dates = choiceField(t("Dates in cut lists"), settings, "dates", [
    ["", t("automatic")],
    ["dmy", t("Day first")],
    ["mdy", t("Month first")],
  ]);
  dates.hidden = !settings.pool;
  pool.onchange = () => {
    dates.hidden = !settings.pool;
  };
  return h(
    "div",
    "fields roomy",
    textField(t("Reference"), settings, "reference"),
    textField(t("Customer"), settings, "customer"),
    dateField(t("Due"), settings, "due"),
    pool,
    dates,
  );
}

/** @param {Values} settings @param {StoredMachine[]} machines */
export function cuttingCard(settings, machines) {
  const [kerf, gap, margin] = clearanceFields(settings);
  const fields = [
    machineField(machines, settings, t("None: no programs"), [kerf, gap, margin]),
    kerf,
    numberField(t("Kerf per mm of thickness"), settings, "kerf_per_thickness", "0"),
    gap,
    margin,
    machines.length > 0 && commonLineField(settings, t("As the machine is set")),
    numberField(t("Least leftover width (mm)"), settings, "min_width", "200"),
    numberField(t("Least leftover height (mm)"), settings, "min_height", "200"),
    numberField(t("Time limit (s)"), settings, "time_limit_s", t("automatic")),
  ];
  const choices = [
    checkField(t("Nest parts in other parts' holes"), settings, "part_in_part"),
    checkField(t("Use leftovers in stock first"), settings, "use"),
    checkField(t("Add to planned plates first"), settings, "top_up"),
  ];
  const element = card(t("Cutting"), h("div", "fields roomy", ...fields), h("div", "choices", ...choices));
  const showHints = () => {
    for (const field of [kerf, gap, margin])
      field.querySelector("input")?.setAttribute("placeholder", hintOf(settings));
  };
  showHints();
  element.oninput = showHints;
  element.onchange = showHints;
  return element;
}

/** What an empty clearance comes to. Beside a typed kerf or gap, no starting value applies. @param {Values} settings */
function hintOf({ machine, kerf, kerf_per_thickness, gap }) {
  if (machine) return t("the machine's");
  return kerf || kerf_per_thickness || gap ? "0" : t("automatic");
}
