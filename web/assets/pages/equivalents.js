// The thicknesses and the materials that are the same steel.

import { list, may, send } from "../api.js";
import { card, h, table } from "../elements.js";
import { action, form, numberField, submitButton, textField } from "../forms.js";
import { number, t } from "../language.js";

/** @param {() => Promise<void>} reload */
export async function equivalentsCard(reload) {
  /** @type {List<Equivalence>} */
  const { items } = await list("/equivalents");
  const rows = items.map((set) => [
    [...set.thicknesses.map((thickness) => `${number(thickness, 3)} mm`), ...set.materials].join(" = "),
    may("admin") &&
      h(
        "div",
        "actions",
        action(t("Remove"), () => send("DELETE", `/equivalents/${set.id}`).then(reload)),
      ),
  ]);

  /** @param {"thicknesses" | "materials"} kind @param {string} label */
  const pairForm = (kind, label) => {
    const values = { one: "", other: "" };
    const [field, read] = kind === "materials" ? [textField, String] : [numberField, Number];
    const add = () => send("POST", "/equivalents", { [kind]: [read(values.one), read(values.other)] }).then(reload);
    const fields = h("div", "fields", field(label, values, "one"), field(t("is the same as"), values, "other"));
    return form(add, [fields, submitButton(t("Add"), "")]);
  };
  return card(
    t("Equivalents"),
    rows.length
      ? table([t("The same steel"), ""], rows)
      : h("p", "quiet", t("No thickness or material is taken for another.")),
    may("admin") &&
      h("div", "halves", pairForm("thicknesses", t("Thickness (mm)")), pairForm("materials", t("Material"))),
  );
}
