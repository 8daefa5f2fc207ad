// What is known of one plate of a plan: its record, its figures, its leftovers, its downloads and its legend.

import { colourOf } from "../../drawing/scene.js";
import { button, download, facts, h, link } from "../../elements.js";
import { layoutLink } from "../../forms.js";
import { author, kilograms, millimetres, moment, money, number, percent, shortId, size, t } from "../../language.js";
import { rollingArrow } from "../steel/usage.js";
import { savingFacts } from "./savings.js";

/** @typedef {import("./plate-browser.js").PlateBrowser} PlateBrowser */

/** @param {Figures} figures @returns {[string, string][]} */
export const figureFacts = (figures) => [
  [t("Parts"), `${number(figures.parts)} · ${kilograms(figures.parts_kg)}`],
  [t("Leftovers"), kilograms(figures.leftovers_kg)],
  [t("Scrap"), kilograms(figures.scrap_kg)],
  [t("Cut length"), `${number(figures.cut_length / 1000, 1)} m`],
  [t("Pierces"), number(figures.pierces)],
  [t("Cost of plates"), money(figures.cost)],
];

/** @param {import("./plate-browser.js").Entry} entry @param {PlateBrowser} plates */
export function plateDetails(entry, plates) {
  const { layout } = entry;
  const repeats = plates.repeatsOf(entry);
  const cut = repeats.filter((other) => other.layout.status === "cut").length;
  const pattern =
    repeats.length > 1 ? t("{} ({} of {} plates cut)", layout.pattern, cut, repeats.length) : layout.pattern;

  const record = facts([
    [t("Cut on"), layout.cut_at && moment(layout.cut_at)],
    [t("Cut by"), author(layout.cut_by)],
    [t("Rejected"), layout.rejected?.length ? number(layout.rejected.length) : ""],
    [t("Parts that were not cut"), layout.not_cut?.length ? number(layout.not_cut.length) : ""],
    [t("Replaces"), layout.replaces && layoutLink(layout.replaces)],
    [t("Heat number"), layout.heat_number],
    [t("Certificate"), layout.certificate],
    [t("Cut from"), source(layout.plate)],
    [t("Machine"), entry.group.machine],
    [t("Owner"), layout.plate.owner],
    [t("Rolling direction"), rollingArrow(layout.plate.rolling_direction)],
    [t("Pattern"), String(pattern)],
    [t("Utilization"), percent(layout.utilization)],
    [t("Plate covered"), percent(layout.coverage)],
    [t("Used width"), millimetres(layout.used_width)],
    ...figureFacts(layout.figures),
    ...savingFacts(layout),
  ]);
  return [h("div", "actions", ...downloads(layout)), offcutList(layout), record];
}

/** @param {Layout["plate"]} plate */
function source({ leftover_id, stock_id }) {
  if (leftover_id) return link(`/stock/${leftover_id}`, `${t("Leftover")} ${shortId(leftover_id)}`);
  return stock_id && link(`/new-plates?q=${shortId(stock_id)}`, t("Plate {}", shortId(stock_id)));
}

/** @param {Layout} layout */
const downloads = (layout) => [
  download(`/layouts/${layout.id}/drawing.dxf`, "DXF"),
  download(`/layouts/${layout.id}/drawing.svg`, "SVG"),
];

/** @param {Layout} layout */
function offcutList(layout) {
  const isRecorded = layout.status !== "quote";
  const lines = layout.leftovers.map((it) =>
    h("li", {}, isRecorded && link(`/stock/${it.id}`, shortId(it.id)), `${size(it)} · ${kilograms(it.weight_kg)}`),
  );
  return lines.length > 0 && h("div", "offcuts", h("h3", {}, t("Leftovers to keep")), h("ul", {}, ...lines));
}

/** The plate's items. Pressing one picks its parts out in the picture. @param {Layout} layout @param {PlateBrowser} plates @returns {HTMLElement} */
export function legend(layout, plates) {
  const orders = [...new Set(layout.placements.map(({ item_id }) => plates.kindOf(item_id).order))];
  const isByOrder = plates.isByOrder && orders.length > 1;
  plates.viewer.tint(isByOrder ? (kind) => kind.order && colourOf(orders.indexOf(kind.order)) : undefined);
  const toggle = button(isByOrder ? t("Colour by item") : t("Colour by order"), () => {
    plates.isByOrder = !isByOrder;
    element.replaceWith(legend(layout, plates));
  });

  const keys = [
    ...(isByOrder ? orders.map(orderKey) : itemChips(layout, plates)),
    layout.leftovers.length > 0 && key("leftover", t("Leftover")),
    layout.crop_lines.length > 0 && key("crop", t("Crop line")),
  ];
  const element = h(
    "div",
    { className: "legend", role: "group", ariaLabel: t("Parts") },
    ...keys,
    orders.length > 1 && toggle,
  );
  return element;
}

/** @param {string} kind @param {string} name */
const key = (kind, name) => h("span", "key", h("span", `swatch ${kind}`), name);

/** @param {string | undefined} order @param {number} index */
function orderKey(order, index) {
  const swatch = h("span", "swatch");
  swatch.style.background = colourOf(index);
  return h("span", "key", swatch, order);
}

/** @param {Layout} layout @param {PlateBrowser} plates */
function itemChips(layout, plates) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const { item_id } of layout.placements) counts.set(item_id, (counts.get(item_id) ?? 0) + 1);
  const chips = [...counts].map(([id, count]) => {
    const kind = plates.kindOf(id);
    const { name } = kind;
    const swatch = h("span", "swatch");
    plates.coloured.then(() => swatch.style.setProperty("background", plates.viewer.colourOf(kind)));
    const chip = h("button", { type: "button", ariaPressed: "false" }, swatch, `${name} × ${number(count)}`);
    chip.onclick = () => {
      const isChosen = chip.ariaPressed === "false";
      for (const other of chips) other.ariaPressed = String(other === chip && isChosen);
      plates.viewer.choose(isChosen ? name : undefined);
    };
    return chip;
  });
  return chips;
}
