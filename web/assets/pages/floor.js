// What the shop reports of one plate: its cut and its rejects, and how it takes a mistake back.

import { get, may, send } from "../api.js";
import { confirmed, h } from "../elements.js";
import { action, choiceField, form, numberField, submitButton, textField, texts } from "../forms.js";
import { moment, shortId, t } from "../language.js";

/** @typedef {(notice?: string) => Promise<void>} Reload */
/** @typedef {(id: string) => string} NameOf */

/** @param {Layout} layout @param {Group} group @param {NameOf} nameOf @param {Reload} reload */
export function cutForm(layout, group, nameOf, reload) {
  const values = {};
  const [pile, rejects] = [h("div"), rejectFields(layout, nameOf)];
  const cut = async () => {
    const report = { ...texts(values, "heat_number", "stock_id"), rejected: rejects.indices() };
    /** @type {Layout} */
    const answer = await send("POST", `/layouts/${layout.id}/cut`, report);
    const earlier = t(
      "This plate was already reported cut on {} by {}.",
      moment(answer.cut_at ?? ""),
      answer.cut_by ?? "–",
    );
    await reload(answer.already_cut ? earlier : undefined);
  };
  // Without the list, the plate that is reserved can still be cut.
  if (!layout.plate.outline) showPile(pile, layout, group, values).catch(() => {});
  const heat = !layout.heat_number && textField(t("Heat number"), values, "heat_number");
  return form(cut, [pile, heat, rejects.element, submitButton(t("Mark as cut"), "primary wide")]);
}

/** Offers the other plates of the layout's size and grade. @param {HTMLElement} place @param {Layout} layout @param {Group} group @param {import("../forms.js").Values} values */
async function showPile(place, { plate }, group, values) {
  /** @type {StockPlate | undefined} */
  const own = plate.stock_id ? await get(`/stock/${plate.stock_id}`) : undefined;
  const { thickness, material } = own ?? group;
  const query = { thickness, material, min_width: plate.width, min_height: plate.height, limit: 500 };
  /** @type {List<StockPlate>[]} */
  const pages = await Promise.all(["available", "reserved"].map((status) => get("/stock", { ...query, status })));
  const isAlike = (/** @type {StockPlate} */ it) =>
    it.id !== own?.id && it.width * it.height < (plate.width + 0.01) * (plate.height + 0.01);
  const others = pages.flatMap((page) => page.items.filter(isAlike).reverse());
  const name = (/** @type {StockPlate} */ it) =>
    [it.heat_number, it.location, shortId(it.id)].filter(Boolean).join(" · ");
  const choices = [["", own ? name(own) : t("Not in stock")], ...others.map((it) => [it.id, name(it)])];
  if (own || others.length) place.append(choiceField(t("Plate taken"), values, "stock_id", choices));
}

/** A count for each item, since the copies of one item are alike. @param {Layout} layout @param {NameOf} nameOf */
function rejectFields(layout, nameOf) {
  /** Each item's placements, those on record as rejected first. @type {Map<string, number[]>} */
  const places = new Map();
  /** @type {Record<string, string>} */
  const values = {};
  const known = new Set(layout.rejected);
  for (const [index, { item_id }] of layout.placements.entries()) {
    const indices = places.get(item_id) ?? [];
    places.set(item_id, indices);
    if (known.has(index)) indices.unshift(index);
    else indices.push(index);
  }

  const fields = [...places].map(([id, indices], place) => {
    values[`rejected_${place}`] = String(indices.filter((index) => known.has(index)).length || "");
    const field = numberField(nameOf(id), values, `rejected_${place}`, "0");
    Object.assign(field.querySelector("input") ?? {}, { min: 0, max: indices.length, step: 1 });
    return field;
  });
  return {
    element: h("details", {}, h("summary", {}, t("Rejected parts")), ...fields),
    indices: () =>
      [...places.values()].flatMap((indices, place) => indices.slice(0, Number(values[`rejected_${place}`]))),
  };
}

/** The rarer actions on a plate, folded away. @param {Layout} layout @param {NameOf} nameOf @param {Reload} reload */
export function corrections(layout, nameOf, reload) {
  /** @param {string} verb @param {string} question @param {string} name */
  const asking = (verb, question, name) =>
    action(name, async () => {
      if (!(await confirmed(question, name))) return;
      await send("POST", `/layouts/${layout.id}/${verb}`);
      await reload();
    });
  if (layout.status === "planned")
    return asking("discard", t("Give up this plate, and let its parts wait again?"), t("Give up this plate"));
  if (layout.status !== "cut" || !may("shop")) return null;

  const [values, rejects] = [{ heat_number: layout.heat_number ?? "" }, rejectFields(layout, nameOf)];
  const shown = String(rejects.indices());
  const save = async () => {
    const heat = values.heat_number.trim();
    await send("PATCH", `/layouts/${layout.id}`, {
      heat_number: heat === (layout.heat_number ?? "") ? undefined : heat || null,
      rejected: String(rejects.indices()) === shown ? undefined : rejects.indices(),
    });
    await reload();
  };
  return h(
    "details",
    {},
    h("summary", {}, t("Correct the cut")),
    form(save, [textField(t("Heat number"), values, "heat_number"), rejects.element, submitButton(t("Save"), "wide")]),
    asking("uncut", t("Was this plate reported cut by mistake?"), t("Take the cut back")),
  );
}
