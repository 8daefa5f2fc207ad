// The order that is being written: kept through a reload or a sign-in, and turned into the API's JSON.

import { numbers, texts } from "../forms.js";

/** @typedef {import("../forms.js").Values} Values */
/**
 * @typedef {object} Row An item.
 * @property {Values} values
 * @property {"rectangle" | "disc" | "drawing"} kind
 * @property {string} [drawing] its file's name
 * @property {number} [part] which of the drawing's parts, from 0; none until the drawing has come
 * @property {string} [list] the cut list that it came from
 * @property {Ring[]} [holes]
 * @property {Values} [listed] the cut list's own values, before its row became one for each part of the drawing
 */
/**
 * @typedef {object} Source A dropped file.
 * @property {string} name
 * @property {Values} values its settings; those named `column …` give a column's meaning
 * @property {Item[]} parts
 * @property {string[]} warnings
 * @property {string[]} [decisions] those of the warnings that mean that the wrong thing may be cut
 * @property {NameHints} [hints]
 * @property {string} [units]
 * @property {string} [fault]
 * @property {boolean} [isOpen] its contours or columns are shown
 */
/** @typedef {{settings: Values, rows: Row[], sources: Source[], plates: Values[], catalogue: Values}} Draft */

const STORAGE_KEY = "draft";
export const QUARTER_TURNS = "0,90,180,270";

/** @param {boolean} hasCatalogue @returns {Draft} */
export function openDraft(hasCatalogue) {
  const settings = { kerf: "2", gap: "3", margin: "10", part_in_part: true, use: true };
  const fresh = { settings, rows: [], sources: [], plates: hasCatalogue ? [] : [newPlate()], catalogue: {} };
  return { ...fresh, ...JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "{}") };
}

/** @param {Draft} draft */
export function keepDraft(draft) {
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(draft));
  } catch {
    // The drawings are too large to keep. What was typed still is, and its rows will ask for them again.
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ ...draft, sources: [] }));
  }
}

export const dropDraft = () => sessionStorage.removeItem(STORAGE_KEY);

/** @returns {Values} */
export const newPlate = () => ({ width: "3000", height: "1500" });

/** @param {string} name */
export const isCutList = (name) => /\.(csv|tsv|xlsx|xlsm|xls|ods)$/i.test(name);

/** Whether a cut list's `wanted` means the file `name`: any case, folder and ending. @param {string} wanted @param {string} name */
export function means(wanted, name) {
  const [bare, file] = [wanted, name].map((path) =>
    path
      .replace(/.*[\\/]/, "")
      .trim()
      .normalize()
      .toLowerCase(),
  );
  return bare === file || bare === file.replace(/\.[^.]*$/, "");
}

/** @param {Draft} draft @param {Row} row */
export const sourceOf = (draft, { drawing }) =>
  draft.sources.find((it) => drawing && !isCutList(it.name) && means(drawing, it.name));

/** The row's shape, if its drawing has come. @param {Draft} draft @param {Row} row @returns {Shape | undefined} */
export function shapeOf(draft, row) {
  if (row.kind === "disc") return { diameter: 0, ...numbers(row.values, "diameter"), holes: row.holes };
  if (row.kind === "rectangle")
    return { width: 0, height: 0, ...numbers(row.values, "width", "height"), holes: row.holes };
  const part = sourceOf(draft, row)?.parts[row.part ?? 0];
  return part && { outline: part.outline, holes: [...(part.holes ?? []), ...(row.holes ?? [])], marks: part.marks };
}

/** @param {Draft} draft @param {Row} row */
function itemOf(draft, row) {
  const { rotations, mirror } = row.values;
  return {
    ...texts(row.values, "id", "material", "order", "customer", "due"),
    ...numbers(row.values, "quantity", "thickness"),
    ...(shapeOf(draft, row) ?? { drawing: row.drawing }),
    rotations: rotations === "free" ? rotations : String(rotations).split(",").map(Number),
    mirror: Boolean(mirror),
  };
}

/** The plates of the draft's rows. One with no thickness stands for a plate of each grade in the order. @param {Draft} draft */
function ownPlates(draft) {
  const gradeOf = (/** @type {Values} */ values) => ({ ...numbers(values, "thickness"), ...texts(values, "material") });
  const grades = draft.rows.map((row) => gradeOf(row.values)).filter((grade) => grade.thickness > 0);
  return draft.plates.flatMap((values, row) => {
    const own = gradeOf(values);
    const wanted = grades.map((grade) => ({ ...grade, ...own }));
    const distinct = new Map(
      wanted.map((grade) => [`${grade.thickness} ${grade.material ?? ""}`.trim().toLowerCase(), grade]),
    );
    return [...distinct.values()].map((grade) => ({
      row,
      plate: { ...grade, ...numbers(values, "width", "height", "quantity", "cost") },
    }));
  });
}

/** The order, and for each of its own plates the draft's row that it came from. @param {Draft} draft @param {Plate[]} catalogue @param {boolean} quote */
export function orderOf(draft, catalogue, quote) {
  const { settings } = draft;
  const own = ownPlates(draft);
  const chosen = catalogue.filter((plate) => draft.catalogue[`plate ${plate.id}`]);
  const ids = new Set(chosen.map((plate) => plate.id));
  const named = own.map(({ plate }) => {
    const stem = `${plate.thickness} × ${plate.width ?? ""} × ${plate.height ?? ""}`;
    let id = stem;
    for (let copy = 2; ids.has(id); copy++) id = `${stem} (${copy})`;
    ids.add(id);
    return { id, ...plate };
  });
  const fromCatalogue = chosen.map(
    ({ id, thickness, material, width, height, outline, holes, quantity, cost, density }) => {
      return { id, thickness, material, width, height, outline, holes, quantity, cost, density };
    },
  );
  const order = {
    ...texts(settings, "reference", "customer", "due"),
    quote,
    pool: Boolean(settings.pool) && !quote,
    items: draft.rows.map((row) => itemOf(draft, row)),
    plates: named.length || chosen.length < catalogue.length ? [...named, ...fromCatalogue] : undefined,
    cutting: {
      ...numbers(settings, "kerf", "kerf_per_thickness", "gap", "margin"),
      part_in_part: settings.part_in_part,
    },
    leftovers: { use: settings.use, ...numbers(settings, "min_width", "min_height") },
    solver: numbers(settings, "time_limit_s"),
  };
  return { order, plateRows: own.map(({ row }) => row), hasPlates: draft.plates.length + chosen.length > 0 };
}
