// The rows of the order form: a part and a plate.

import { boxOf } from "../drawing/paths.js";
import { colourOf, shapeThumbnail } from "../drawing/scene.js";
import { h } from "../elements.js";
import {
  checkField,
  choiceField,
  dateField,
  gradeFields,
  numberField,
  sideFields,
  textField,
  thicknessField,
} from "../forms.js";
import { exactly, size, t } from "../language.js";
import { redraw } from "../view.js";
import { QUARTER_TURNS, shapeOf } from "./draft.js";

/** @typedef {import("./draft.js").Row} Row */
/** @typedef {import("../forms.js").Values} Values */

/** @param {() => void} onclick */
export const removeButton = (onclick) =>
  h("button", { type: "button", className: "remove", ariaLabel: t("Remove"), title: t("Remove"), onclick }, "×");

/** A line of text under a row's fields. @param {string} kind @param {string} text */
export const note = (kind, text) => h("p", `note ${kind}`, text);

/** The frame that `showPart` fills. @param {() => void} remove */
export const partFrame = (remove) =>
  h("div", "row part", h("div", "picture"), h("div", "fields"), removeButton(remove));

/** Changes only what differs, since the user may be typing in the row. @param {Element} frame @param {Row} row @param {number} index */
export function showPart(frame, row, index) {
  const [picture, fields] = frame.children;
  const shape = shapeOf(row);
  const box = shape && boxOf(shape);
  const isDrawable = shape && box && box.width > 0 && box.height > 0;
  const thumbnail = () => (isDrawable ? shapeThumbnail(shape, colourOf(index)) : h("div", "thumbnail blank"));
  const build = () => h("div", {}, thumbnail(), isDrawable && size(box));
  redraw(picture, { key: "shape", state: () => [shape, colourOf(index)], build });

  const controls = Object.entries(controlsOf(row)).map(
    ([name, build]) => build && { key: name, state: () => row.values[name] || "", build },
  );
  const awaited = row.awaits && (row.origin?.drawing ? "Its drawing {} is refused above." : "Add the drawing {}.");
  redraw(
    fields,
    ...controls,
    awaited ? note("fault", t(awaited, row.awaits ?? "")) : null,
    ...doubtsOfPart(row).map((doubt) => note("warning", doubt)),
  );
}

/** @param {Row} row @returns {Record<string, false | (() => Element)>} */
function controlsOf({ kind, values, read }) {
  return {
    order: Boolean(read?.order) && (() => textField(t("Order"), values, "order")),
    customer: Boolean(read?.customer) && (() => textField(t("Customer"), values, "customer")),
    due: Boolean(read?.due || read?.order) && (() => dateField(t("Due"), values, "due")),
    id: () => textField(t("Name"), values, "id"),
    quantity: () => numberField(t("Quantity"), values, "quantity", "1"),
    thickness: () => thicknessField(values),
    material: () => textField(t("Material"), values, "material"),
    width: kind === "rectangle" && (() => sideFields(values)[0]),
    height: kind === "rectangle" && (() => sideFields(values)[1]),
    diameter: kind === "disc" && (() => numberField(t("Diameter (mm)"), values, "diameter")),
    rotations: () => rotationsField(values),
    mirror: () => checkField(t("May flip"), values, "mirror"),
    processing: () => processingFields(values),
  };
}

/** For a part that will be bent or machined. @param {Values} values */
function processingFields(values) {
  const directions = [
    ["", t("Any")],
    ["x", `↔ ${t("Along its width")}`],
    ["y", `↕ ${t("Along its height")}`],
  ];
  const fields = [
    choiceField(t("Rolling direction"), values, "rolling", directions),
    numberField(t("Allowance (mm)"), values, "allowance", "0"),
    checkField(t("It shares no cut"), values, "ownCut"),
  ];
  return h(
    "details",
    { className: "processing", open: Boolean(values.rolling || values.allowance || values.ownCut) },
    h("summary", {}, t("Bent or machined")),
    h("div", "fields filters", ...fields),
  );
}

/** @param {Values} values */
function rotationsField(values) {
  const turns = [
    [QUARTER_TURNS, t("Every 90°")],
    ["0,180", t("Every 180°")],
    ["0", t("Fixed")],
    ["free", t("Any angle")],
  ];
  if (!turns.some(([value]) => value === values.rotations))
    turns.push([String(values.rotations), `${values.rotations}°`]);
  return choiceField(t("Rotations"), values, "rotations", turns);
}

/** What a new reading has done to the row behind the user's back. @param {Row} row */
export function doubtsOfPart({ overruled = {}, read = {}, isSuccessor }) {
  const shown = (/** @type {unknown} */ value) => (Number(value) ? exactly(Number(value)) : String(value || "–"));
  const revised = Object.entries(overruled).map(([name, typed]) =>
    t("The revised file says {} where you had typed {}.", shown(read[name]), shown(typed)),
  );
  return isSuccessor ? [...revised, t("This is another part than before. Check its quantity.")] : revised;
}

/** @param {Values} values @param {() => void} remove */
export function plateRow(values, remove) {
  const stock = [
    numberField(t("On hand"), values, "quantity", t("unlimited")),
    numberField(t("Cost"), values, "cost", t("by area")),
  ];
  return h(
    "div",
    "row",
    h("div", "fields", ...sideFields(values), ...gradeFields(values, t("as the parts")), ...stock),
    removeButton(remove),
  );
}
