// The rows of the order form: a part and a plate.

import { boxOf } from "../drawing/paths.js";
import { colourOf, shapeThumbnail } from "../drawing/scene.js";
import { fill, h } from "../elements.js";
import { checkField, choiceField, dateField, gradeFields, numberField, sideFields, textField } from "../forms.js";
import { size, t } from "../language.js";
import { QUARTER_TURNS, shapeOf } from "./draft.js";

/** @param {() => void} onclick */
export const removeButton = (onclick) =>
  h("button", { type: "button", className: "remove", ariaLabel: t("Remove"), title: t("Remove"), onclick }, "×");

/** @param {import("./draft.js").Draft} draft @param {import("./draft.js").Row} row @param {number} index @param {() => void} remove */
export function partRow(draft, row, index, remove) {
  const { values } = row;
  const picture = h("div", "picture");
  const showShape = () => {
    const shape = shapeOf(draft, row);
    const box = shape && boxOf(shape);
    const isDrawable = shape && box && box.width > 0 && box.height > 0;
    fill(
      picture,
      isDrawable ? shapeThumbnail(shape, colourOf(index)) : h("div", "thumbnail blank"),
      isDrawable && size(box),
    );
  };
  showShape();
  const turns = [
    [QUARTER_TURNS, t("Every 90°")],
    ["0,180", t("Every 180°")],
    ["0", t("Fixed")],
    ["free", t("Any angle")],
  ];
  if (!turns.some(([value]) => value === values.rotations))
    turns.push([String(values.rotations), `${values.rotations}°`]);
  const measures = {
    rectangle: () => sideFields(values),
    disc: () => [numberField(t("Diameter (mm)"), values, "diameter")],
    drawing: () => [],
  }[row.kind]();
  for (const field of measures) field.addEventListener("input", showShape);
  const fields = h(
    "div",
    "fields",
    Boolean(values.order) && textField(t("Order"), values, "order"),
    Boolean(values.due) && dateField(t("Due"), values, "due"),
    textField(t("Name"), values, "id"),
    numberField(t("Quantity"), values, "quantity", "1"),
    ...gradeFields(values),
    choiceField(t("Rotations"), values, "rotations", turns),
    ...measures,
    checkField(t("May flip"), values, "mirror"),
    !shapeOf(draft, row) && h("p", "note fault", t("Add the drawing {}.", row.drawing ?? "")),
  );
  return h("div", "row part", picture, fields, removeButton(remove));
}

/** @param {import("../forms.js").Values} values @param {() => void} remove */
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
