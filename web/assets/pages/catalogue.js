// The catalogue of plate sizes, which serves orders that name none.

import { list, may, send } from "../api.js";
import { boxOf } from "../drawing/paths.js";
import { button, card, confirmed, fill, h, heading, table } from "../elements.js";
import {
  action,
  form,
  gradeFields,
  numberField,
  numbers,
  sideFields,
  submitButton,
  textField,
  texts,
} from "../forms.js";
import { grade, number, size, t } from "../language.js";
import { equivalentsCard } from "./equivalents.js";

/** @param {unknown} id */
const pathOf = (id) => `/plates/${encodeURIComponent(String(id))}`;

/** @param {HTMLElement} main */
export async function cataloguePage(main) {
  /** @type {List<Plate>} */
  const { items } = await list("/plates");
  const reload = () => cataloguePage(main);
  const editor = h("div", {}, may("admin") && plateForm(undefined, reload));
  /** @param {Plate} plate */
  const controls = (plate) => {
    const edit = () => {
      fill(editor, plateForm(plate, reload));
      editor.querySelectorAll("input")[1].focus();
    };
    const remove = async () => {
      if (!(await confirmed(t("Remove {} from the catalogue?", plate.id), t("Remove")))) return;
      await send("DELETE", pathOf(plate.id));
      await reload();
    };
    return may("admin") && h("div", "actions", button(t("Edit"), edit), action(t("Remove"), remove));
  };
  const rows = items.map((plate) => [
    h("strong", {}, plate.id),
    grade(plate),
    size(boxOf(plate)),
    plate.quantity == null ? t("unlimited") : number(plate.quantity),
    number(plate.cost, 2),
    controls(plate),
  ]);
  const columns = [t("Name"), t("Thickness"), t("Size"), t("On hand"), t("Cost"), ""];
  const catalogue = items.length
    ? table(columns, rows, [3, 4])
    : h("p", "empty", t("The catalogue is empty. Its plates serve orders that name none."));
  fill(
    main,
    heading(t("Plate catalogue"), null),
    h("section", "card", catalogue),
    editor,
    await equivalentsCard(reload),
  );
}

/** Edits `plate`, or adds one. An outline and holes stay as they are. @param {Plate | undefined} plate @param {() => Promise<void>} reload */
function plateForm(plate, reload) {
  const values = Object.fromEntries(Object.entries(plate ?? {}).map(([name, value]) => [name, String(value ?? "")]));
  const save = async () => {
    const figures = numbers(values, "thickness", "width", "height", "quantity", "cost", "density");
    await send("PUT", pathOf(values.id.trim()), {
      ...figures,
      ...texts(values, "material"),
      outline: plate?.outline,
      holes: plate?.holes,
    });
    await reload();
  };
  const name = textField(t("Name"), values, "id", { required: true, readOnly: Boolean(plate) });
  const stock = [
    numberField(t("On hand"), values, "quantity", t("unlimited")),
    numberField(t("Cost"), values, "cost", t("by area")),
    numberField(t("Density (kg/m³)"), values, "density", "7850"),
  ];
  const fields = h(
    "div",
    "fields",
    name,
    ...gradeFields(values),
    ...(plate?.outline ? [] : sideFields(values)),
    ...stock,
  );
  return card(plate ? t("Edit a plate") : t("Add a plate"), form(save, [fields, submitButton(t("Save"))]));
}
