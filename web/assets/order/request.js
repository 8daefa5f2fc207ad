// Turns the draft into the API's JSON.

import { numbers, texts } from "../forms.js";
import { chosenCommonLine, chosenMachines } from "../machine-choice.js";
import { liveRows, shapeOf } from "./draft.js";

/** @typedef {import("./draft.js").Draft} Draft */
/** @typedef {import("../forms.js").Values} Values */

/** @param {Draft} draft @param {Plate} plate */
const isTicked = (draft, plate) => draft.catalogue[`plate ${plate.id}`] !== false;

/** @param {Partial<Grade>} of */
const gradeKey = (of) => `${of.thickness} ${of.material ?? ""}`.trim().toLowerCase();

/** The pool keeps a list's orders apart, and a quote does not. @param {import("./draft.js").Row} row @param {boolean} namesOrder its name then tells its order */
export function itemOf(row, namesOrder) {
  const { rotations, mirror, order, id } = row.values;
  return {
    ...texts(row.values, "id", "material", "order", "customer", "due", "rolling"),
    ...(namesOrder && order && id ? { id: `${order}/${id}` } : {}),
    ...numbers(row.values, "quantity", "thickness", "allowance"),
    ...shapeOf(row),
    rotations: rotations === "free" ? rotations : String(rotations).split(",").map(Number),
    mirror: Boolean(mirror),
    common_line: row.values.ownCut ? false : undefined,
  };
}

/** The plates of the draft's rows. One with no thickness stands for a plate of each grade in the order. @param {Draft} draft */
function ownPlates(draft) {
  const gradeOf = (/** @type {Values} */ values) => ({ ...numbers(values, "thickness"), ...texts(values, "material") });
  const all = liveRows(draft).map((row) => gradeOf(row.values));
  const grades = all.filter((grade) => grade.thickness > 0);
  return draft.plates.flatMap((values, row) => {
    const wanted = grades.map((grade) => ({ ...grade, ...gradeOf(values) }));
    const distinct = new Map(wanted.map((grade) => [gradeKey(grade), grade]));
    return [...distinct.values()].map((grade) => ({
      row,
      plate: { ...grade, ...numbers(values, "width", "height", "quantity", "cost") },
    }));
  });
}

/** The ticked plates. The form cannot mend the catalogue, so costs that only some of a grade have are left out. @param {Draft} draft @param {Plate[]} catalogue */
function tickedPlates(draft, catalogue) {
  const ticked = catalogue.filter((plate) => isTicked(draft, plate));
  const unpriced = new Set(ticked.filter((plate) => plate.cost == null).map(gradeKey));
  return ticked.map((plate) => {
    const { id, thickness, material, width, height, outline, holes, quantity, density } = plate;
    const cost = unpriced.has(gradeKey(plate)) ? undefined : plate.cost;
    return { id, thickness, material, width, height, outline, holes, quantity, cost, density };
  });
}

/**
 * The order, and for each of its own plates the draft's row that it came from.
 * @param {Draft} draft @param {Plate[]} catalogue as it is now @param {boolean} quote
 */
export function orderOf(draft, catalogue, quote) {
  const { settings } = draft;
  const [own, ticked] = [ownPlates(draft), tickedPlates(draft, catalogue)];
  const ids = new Set(ticked.map((plate) => plate.id));
  const named = own.map(({ plate }) => {
    const stem = `${plate.thickness} × ${plate.width ?? ""} × ${plate.height ?? ""}`;
    let id = stem;
    for (let copy = 2; ids.has(id); copy++) id = `${stem} (${copy})`;
    ids.add(id);
    return { id, ...plate };
  });

  const order = {
    ...texts(settings, "reference", "customer", "due"),
    ...chosenMachines(settings),
    quote,
    top_up: (settings.top_up && !settings.pool) || undefined,
    pool: Boolean(settings.pool) && !quote,
    items: liveRows(draft).map((row) => itemOf(row, Boolean(settings.pool) && quote)),
    plates: named.length || ticked.length < catalogue.length ? [...named, ...ticked] : undefined,
    cutting: {
      ...numbers(settings, "kerf", "kerf_per_thickness", "gap", "margin"),
      part_in_part: settings.part_in_part,
      ...chosenCommonLine(settings),
    },
    leftovers: { use: settings.use, ...numbers(settings, "min_width", "min_height") },
    solver: numbers(settings, "time_limit_s"),
  };
  return { order, plateRows: own.map(({ row }) => row), hasPlates: draft.plates.length + ticked.length > 0 };
}
