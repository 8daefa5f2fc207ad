// The order that is being written, which is kept through a reload or a sign-in.

import { numbers } from "../forms.js";
import { shelve, unshelve } from "./files/shelf.js";

/** @typedef {import("../forms.js").Values} Values */
/**
 * @typedef {object} Row An item.
 * @property {Values} values what its fields show
 * @property {"rectangle" | "disc" | "drawing"} kind
 * @property {import("./files/identity.js").Origin} [origin] none if it was added by hand
 * @property {Values} [read] what its files say; the values that differ from these were typed
 * @property {string} [awaits] the name of its drawing, while that is missing or refused
 * @property {boolean} [isRemoved] by the user, so that reading its file again does not bring it back
 * @property {boolean} [isDormant] its files no longer give it, but may again
 * @property {Values} [overruled] what had been typed where a revised file now says otherwise
 * @property {boolean} [isSuccessor] it has taken the place of another part, whose quantity had been typed
 */
/**
 * @typedef {object} Source A dropped file.
 * @property {string} name
 * @property {string} key of its bytes on the shelf
 * @property {Values} values its settings; those named `column …` give a column's meaning
 * @property {boolean} [isRevision] it replaced a file of the same name
 * @property {boolean} [isOpen] its contours or columns are shown
 */
/**
 * @typedef {object} Draft
 * @property {Values} settings
 * @property {Row[]} rows
 * @property {Source[]} sources
 * @property {Values[]} plates
 * @property {Values} catalogue whether each of its plates is ticked; never the plates themselves, which may change
 * @property {string} [quoteId] the job of its last quote
 */

/** The new order has one draft, and the revision of each order another. */
const STORAGE_KEY = `order form ${location.pathname}`;
export const QUARTER_TURNS = "0,90,180,270";
export const CONTOUR_SETTINGS = ["pick_contours", "drop_contours", "mark_contours"];

/** The outlines, holes and marks that the files give. They are too large to keep, and are read again. @type {WeakMap<Row, Shape>} */
export const drawn = new WeakMap();

/** @param {boolean} hasSteel the catalogue or the stock has plates, so the order needs none of its own @returns {Draft} */
export function openDraft(hasSteel) {
  const settings = { part_in_part: true, use: true };
  const fresh = { settings, rows: [], sources: [], plates: hasSteel ? [] : [newPlate()], catalogue: {} };
  return { ...fresh, ...JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "{}") };
}

/** Says whether the browser had room for it. @param {Draft} draft */
export function keepDraft(draft) {
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(draft));
    return true;
  } catch {
    sessionStorage.removeItem(STORAGE_KEY);
    return false;
  }
}

/** @param {Draft} draft */
export async function dropDraft(draft) {
  sessionStorage.removeItem(STORAGE_KEY);
  await Promise.all(draft.sources.map((source) => unshelve(source.key)));
}

/** @returns {Values} */
export const newPlate = () => ({ width: "3000", height: "1500" });

/** The rows that are shown and ordered. @param {Draft} draft */
export const liveRows = (draft) => draft.rows.filter((row) => !row.isRemoved && !row.isDormant);

/** Whether a cut list's row or a drawing's part is from this file. @param {Row} row @param {Source} source */
export const isFrom = ({ origin }, source) => (origin?.list ?? origin?.drawing) === source.name;

/** The row's shape, unless its drawing is still to be read. @param {Row} row @returns {Shape | undefined} */
export function shapeOf(row) {
  const shape = drawn.get(row);
  if (row.kind === "disc") return { ...shape, diameter: 0, ...numbers(row.values, "diameter") };
  if (row.kind === "rectangle") return { ...shape, width: 0, height: 0, ...numbers(row.values, "width", "height") };
  return shape?.outline ? shape : undefined;
}

/** A file of a known name is a revision, and keeps the settings that still apply. @param {Draft} draft @param {File[]} files */
export function addFiles(draft, files) {
  for (const file of files) {
    const [known, key] = [draft.sources.find((source) => source.name === file.name), shelve(file)];
    if (known) {
      unshelve(known.key);
      forgetContours(known);
      Object.assign(known, { key, isRevision: true });
    } else draft.sources.push({ name: file.name, key, values: {} });
  }
}

/** Contours are chosen by number, and the numbers change with the file and its layers. @param {Source} source */
export function forgetContours(source) {
  for (const name of CONTOUR_SETTINGS) delete source.values[name];
}

/** @param {Draft} draft @param {Source} source */
export function removeFile(draft, source) {
  draft.rows = draft.rows.filter((row) => !isFrom(row, source));
  draft.sources = draft.sources.filter((other) => other !== source);
  unshelve(source.key);
}

/** @param {Draft} draft @param {Row} row */
export function removeRow(draft, row) {
  if (row.origin) row.isRemoved = true;
  else draft.rows = draft.rows.filter((other) => other !== row);
}

/** A row that is added by hand starts with the thickness and material of the one before. @param {Draft} draft @param {"rectangle" | "disc"} kind @param {string} stem */
export function addRow(draft, kind, stem) {
  const taken = new Set(draft.rows.map((row) => row.values.id));
  let id = stem;
  for (let copy = 2; taken.has(id); copy++) id = `${stem}-${copy}`;

  const { thickness, material } = liveRows(draft).at(-1)?.values ?? {};
  draft.rows.push({ kind, values: { id, quantity: "1", thickness, material, rotations: QUARTER_TURNS } });
}
