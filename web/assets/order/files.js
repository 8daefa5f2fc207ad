// Reads dropped drawings and cut lists through the API, and turns them into the draft's rows.

import { messageOf, Problem, send } from "../api.js";
import { texts } from "../forms.js";
import { isCutList, means, QUARTER_TURNS, sourceOf } from "./draft.js";

/** @typedef {import("./draft.js").Draft} Draft */
/** @typedef {import("./draft.js").Row} Row */
/** @typedef {import("./draft.js").Source} Source */

/** The files of this visit, to read again with other units or layers. @type {Map<string, File>} */
export const heldFiles = new Map();

/** The contours or columns of the files that show them. @type {WeakMap<Source, DrawingPreview | ListPreview>} */
export const previews = new WeakMap();
/** Each file's latest reading, so that an earlier one that answers later is not taken. @type {WeakMap<Source, FormData>} */
const readings = new WeakMap();

export const CONTOUR_SETTINGS = ["pick_contours", "drop_contours", "mark_contours"];

/** Contours are chosen by number, and the numbers change with the file and its layers. @param {Source} source */
export function forgetContours(source) {
  for (const name of CONTOUR_SETTINGS) delete source.values[name];
}

/** Cut lists go first, so that their rows claim the drawings. @param {Draft} draft @param {File[]} files */
export async function addFiles(draft, files) {
  for (const file of files.toSorted((a, b) => Number(isCutList(b.name)) - Number(isCutList(a.name)))) {
    heldFiles.set(file.name, file);
    let source = draft.sources.find((known) => known.name === file.name);
    if (!source) {
      const listed = draft.rows.find((row) => row.drawing && means(row.drawing, file.name));
      source = { name: file.name, values: texts(listed?.values ?? {}, "units", "layers"), parts: [], warnings: [] };
      draft.sources.push(source);
    }
    forgetContours(source);
    await read(draft, source);
  }
}

/** Reads the cut lists again, whose columns for orders and dates count only for the pool. @param {Draft} draft */
export async function rereadLists(draft) {
  for (const source of draft.sources.filter(({ name }) => isCutList(name) && heldFiles.has(name)))
    await read(draft, source);
}

/** @param {Source} source */
function formOf({ name, values }) {
  const body = new FormData();
  for (const [setting, value] of Object.entries(values).filter(([, value]) => value)) {
    if (setting.startsWith("column ")) body.append("column", `${setting.slice("column ".length)}=${value}`);
    else body.append(setting, String(value));
  }
  body.append("file", heldFiles.get(name) ?? "");
  return body;
}

/** Reads a file, and keeps what was typed in the rows that it already has. @param {Draft} draft @param {Source} source */
export async function read(draft, source) {
  if (isCutList(source.name)) Object.assign(source.values, { pool: draft.settings.pool, dates: draft.settings.dates });
  const body = formOf(source);
  readings.set(source, body);
  /** @type {Inspection | Error} */
  const answer = await send("POST", "/drawings/inspect", body).catch((error) => error);
  if (readings.get(source) !== body || !draft.sources.includes(source)) return;

  if (answer instanceof Error) takeFault(draft, source, answer);
  else takeInspection(draft, source, answer);
  source.isOpen ||= Boolean(source.fault || source.decisions?.some((text) => text.includes("_contours")));
  await preview(source);
}

/** Fetches the contours or the columns, if they are to be shown. @param {Source} source */
export async function preview(source) {
  const reading = readings.get(source);
  /** @type {DrawingPreview | ListPreview | undefined} */
  const answer = source.isOpen ? await send("POST", "/drawings/preview", formOf(source)).catch(() => {}) : undefined;
  if (readings.get(source) !== reading) return;
  if (answer) previews.set(source, answer);
  else previews.delete(source);
}

/** @param {Draft} draft @param {Source} source @param {Inspection} inspection */
function takeInspection(draft, source, { items, warnings, decisions, units, name_suggests }) {
  Object.assign(source, { warnings, decisions, units, hints: name_suggests, fault: undefined });
  if (isCutList(source.name)) takeCutList(draft, source.name, items);
  else takeDrawing(draft, source, items);
  draft.rows = draft.rows.flatMap((row) => withParts(draft, row));
}

/** A list that can no longer be read loses its rows, which were read another way. @param {Draft} draft @param {Source} source @param {Error} error */
function takeFault(draft, source, error) {
  const details = error instanceof Problem ? error.faults.map((fault) => fault.detail) : [];
  const fault = details.join("\n") || messageOf(error);
  Object.assign(source, { fault, parts: [], warnings: [], decisions: [], units: undefined });
  draft.rows = draft.rows.filter((row) => row.list !== source.name);
}

/** The rows that a drawing has with no cut list. @param {Draft} draft @param {Source} source */
export const ownRows = (draft, source) => draft.rows.filter((row) => !row.list && sourceOf(draft, row) === source);

/** @param {Draft} draft @param {Source} source */
export function removeFile(draft, source) {
  draft.rows = draft.rows.filter((row) => (row.list ?? row.drawing) !== source.name);
  draft.sources = draft.sources.filter((other) => other !== source);
}

/** @param {Item} item @returns {import("../forms.js").Values} */
function valuesOf({ id, quantity, thickness, material, width, height, diameter, rotations, mirror, units, layers }) {
  const given = Object.entries({
    id,
    quantity,
    thickness,
    material,
    width,
    height,
    diameter,
    rotations,
    units,
    layers,
  });
  return {
    ...Object.fromEntries(given.filter(([, value]) => value != null).map(([name, value]) => [name, String(value)])),
    mirror,
  };
}

/** @param {Draft} draft @param {string} list @param {Item[]} items */
function takeCutList(draft, list, items) {
  const isReplaced = (/** @type {Row} */ row) =>
    row.list
      ? row.list === list
      : items.some((item) => item.drawing && row.drawing && means(item.drawing, row.drawing));
  draft.rows = draft.rows.filter((row) => !isReplaced(row));
  for (const item of items) {
    const kind = item.drawing ? "drawing" : item.diameter ? "disc" : "rectangle";
    const { order, customer, due } = item;
    const values = { rotations: QUARTER_TURNS, ...valuesOf(item), order, customer, due };
    draft.rows.push({
      kind,
      list,
      values,
      drawing: item.drawing,
      holes: item.holes,
      part: item.part ? item.part - 1 : undefined,
    });
  }
}

/** Rows stay only while the drawing gives the same parts, since each knows its part by its place. @param {Draft} draft @param {Source} source @param {Item[]} items */
function takeDrawing(draft, source, items) {
  const signature = (/** @type {Item[]} */ parts) =>
    String(parts.map((part) => [part.quantity, part.outline?.length, part.holes?.length]));
  const counts = (/** @type {Item[]} */ parts) => String(parts.map((part) => part.quantity));
  const isSame =
    signature(items) === signature(source.parts) || (items.length === 1 && counts(items) === counts(source.parts));
  const grade = texts(ownRows(draft, source)[0]?.values ?? {}, "thickness", "material");
  source.parts = items;
  if (!isSame)
    draft.rows = draft.rows.flatMap((row) => (sourceOf(draft, row) === source ? unsplit(draft, row) : [row]));

  const rows = draft.rows.filter((row) => sourceOf(draft, row) === source);
  if (rows.some((row) => row.list)) return;
  items.forEach((item, part) => {
    if (rows.some((row) => row.part === part)) return;
    const values = { ...newValues(draft, item.id), ...grade, ...valuesOf(item), id: freeName(draft, item.id) };
    draft.rows.push({ kind: "drawing", drawing: source.name, part, values });
  });
}

/** The cut list's own row in place of the first that it became, and nothing for any other. @param {Draft} draft @param {Row} row @returns {Row[]} */
function unsplit(draft, row) {
  if (!row.listed) return row.list ? [row] : [];
  const first = draft.rows.find((other) => other.list === row.list && other.listed?.id === row.listed?.id);
  const values = { ...row.listed, ...texts(row.values, "thickness", "material") };
  return first === row ? [{ ...row, part: undefined, listed: undefined, values }] : [];
}

/** A cut list's row as one row for each part of its drawing, once that has come. @param {Draft} draft @param {Row} row @returns {Row[]} */
function withParts(draft, row) {
  const parts = (row.part === undefined && sourceOf(draft, row)?.parts) || [];
  const rows = parts.map((item, part) => {
    const id = parts.length > 1 ? `${row.values.id}#${part + 1}` : row.values.id;
    return { ...row, part, listed: row.values, values: { ...valuesOf(item), ...row.values, id } };
  });
  return rows.length ? rows : [row];
}

/** @param {Draft} draft @param {string} stem */
function freeName(draft, stem) {
  const taken = new Set(draft.rows.map((row) => row.values.id));
  let name = stem;
  for (let copy = 2; taken.has(name); copy++) name = `${stem}-${copy}`;
  return name;
}

/** A new row starts with the thickness and material of the one before. @param {Draft} draft @param {string} name */
export function newValues(draft, name) {
  const { thickness, material } = draft.rows.at(-1)?.values ?? {};
  return { id: freeName(draft, name), quantity: "1", thickness, material, rotations: QUARTER_TURNS };
}
