// Splits a plate in stock that is too large for the machine's bed, so that no other has to be bought.

import { announce } from "../../answers.js";
import { get, may } from "../../api.js";
import { confirmed, h } from "../../elements.js";
import { action, choiceField, numberField } from "../../forms.js";
import { grade, shortId, size, t } from "../../language.js";
import { storedMachines } from "../../machine-choice.js";
import { Typed } from "../../typed.js";
import { split } from "../steel/yard.js";

/** @typedef {{width: number, height: number}} Sides */

/** @param {Sides} box */
const longer = ({ width, height }) => Math.max(width, height);
/** @param {Sides} box */
const shorter = ({ width, height }) => Math.min(width, height);

/** @param {Plan} plan */
export function splitButton(plan) {
  const isWarned = plan.warnings?.some(({ code }) => code === "stock_beyond_bed");
  if (!isWarned || !(may("erp") || may("shop"))) return null;
  return h(
    "div",
    "actions",
    action(t("Split a plate"), () => askAndSplit(plan)),
  );
}

/** @param {Plan} plan */
async function askAndSplit(plan) {
  const found = await platesBeyondBed(plan);
  if (!found.length) return announce("warning", t("No plate in stock is too large for the bed any more."));

  const typed = new Typed(`split for ${plan.id}`);
  const { values } = typed;
  Object.assign(values, { plate: found[0].plate.id, at: String(found[0].at) });
  const names = found.map(({ plate }) => [plate.id, `${grade(plate)} · ${size(plate)} · ${shortId(plate.id)}`]);
  const fields = [
    choiceField(t("Plate"), values, "plate", names),
    numberField(t("Length of the first piece (mm)"), values, "at"),
  ];
  const look = { details: h("div", "stack", ...fields), className: "primary" };
  if (await confirmed(t("Has this plate been cut in two?"), t("Split"), look))
    await split(`/stock/${values.plate}`, typed);
}

/**
 * The free plates of a plan's steels that their machines cannot take. Each comes with the length of the plate that was
 * planned in its place.
 * @param {Plan} plan
 */
async function platesBeyondBed(plan) {
  const machines = await storedMachines();
  const found = plan.groups.map(async ({ thickness, material, machine, layouts }) => {
    const bed = machines.find(({ id }) => id === (machine ?? plan.machine))?.bed;
    /** @type {List<StockPlate>} */
    const { items } = await get("/stock", { thickness, material, status: "available", limit: 500 });
    const isBeyond = (/** @type {Sides} */ it) => !bed || longer(it) > longer(bed) || shorter(it) > shorter(bed);
    const planned = layouts.find((layout) => layout.ready === false) ?? layouts[0];
    const beyond = items.filter((it) => planned && !it.held && isBeyond(it)).reverse();
    return beyond.map((plate) => ({ plate, at: longer(planned.plate) }));
  });
  return (await Promise.all(found)).flat();
}
