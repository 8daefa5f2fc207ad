// The new plates: what is short, and what is in stock.

import { get, list, may } from "../../api.js";
import { badge, button, card, fill, h, heading, link, orderedAs, table } from "../../elements.js";
import { stockList } from "../../filters.js";
import { grade, kilograms, money, number, shortId, size, t } from "../../language.js";
import { follow } from "../../live.js";
import { Typed } from "../../typed.js";
import { correctionForm, DELIVERY, deliveryForm, importForm } from "./deliveries.js";
import { Drawer, NO_FILTER, pieceFilters } from "./pieces.js";
import { usageMarks } from "./usage.js";
import { REASONS } from "./yard.js";

/** @type {LeftoverStatus[]} */
const STATUSES = ["available", "reserved", "consumed", "scrapped"];
const mayKeep = () => may("shop") || may("erp");

/** @param {HTMLElement} main */
export async function newPlatesPage(main) {
  const [drawer, lacking] = [new Drawer(), h("div")];
  /** @type {import("./deliveries.js").Done} */
  const done = async (news) => {
    drawer.close();
    history.replaceState(null, "", location.pathname + location.search);
    if (news) fill(drawer.element, h("p", { className: "notice good", role: "status" }, news));
    await Promise.all([refreshShortages(), shelf.refresh()]);
  };
  /** @param {Shortage} [shortage] */
  const receive = (shortage) => drawer.open(deliveryForm(shortage, drawer, done));

  const refreshShortages = await follow(
    () => list("/shortages"),
    (/** @type {List<Shortage>} */ { items }) => fill(lacking, items.length > 0 && shortageCard(items, receive)),
  );
  const shelf = await stockList({
    path: "/stock",
    usual: NO_FILTER,
    fields: (filter) => pieceFilters(filter, STATUSES),
    draw: (/** @type {StockPlate[]} */ plates) =>
      plateTable(plates, (plate) => drawer.open(correctionForm(plate, drawer, done))),
  });

  const buttons = [
    button(t("Import a list"), () => drawer.open(importForm(drawer, done))),
    button(t("Receive plates"), () => receive(), "primary"),
  ];
  const top = heading(t("New plates"), null, ...(mayKeep() ? buttons : []));
  fill(main, top, drawer.element, lacking, card(t("Plates"), ...shelf.elements));

  // A link from another page names the plate to open.
  const linked = location.hash.slice(1);
  if (mayKeep() && linked) drawer.open(correctionForm(await get(`/stock/${linked}`), drawer, done));
  else if (mayKeep() && !new Typed(DELIVERY).isEmpty) receive();
}

/** @param {Shortage[]} shortages @param {(shortage: Shortage) => void} receive */
function shortageCard(shortages, receive) {
  const rows = shortages.map((it) => [
    h("span", "lines", h("strong", {}, grade(it)), orderedAs(it.ordered_as)),
    size(it),
    number(it.quantity),
    kilograms(it.weight_kg),
    h(
      "div",
      "actions",
      link(`/layouts/${it.layout_ids[0]}`, t("Open the plan")),
      mayKeep() && button(t("Receive"), () => receive(it)),
    ),
  ]);
  return card(t("Shortages"), table([t("Thickness"), t("Size"), t("Quantity"), t("Weight"), ""], rows, [2, 3]));
}

/** @param {StockPlate[]} plates @param {(plate: StockPlate) => void} edit */
function plateTable(plates, edit) {
  if (!plates.length) return h("p", "empty", t("Nothing matches."));
  const rows = plates.map((it) => [
    h("span", "lines", h("strong", {}, grade(it)), size(it)),
    h("span", "lines", it.heat_number ?? "–", h("span", "quiet", it.certificate)),
    h("span", "lines", it.location ?? "–", h("code", "quiet", shortId(it.id))),
    money(it.price_per_kg),
    h(
      "span",
      "lines",
      badge(it.status),
      ...usageMarks(it),
      it.reason && it.reason !== "scrap" && h("span", "quiet", REASONS[it.reason]),
      it.used_by_layout_id && link(`/layouts/${it.used_by_layout_id}`, t("Open the plan")),
    ),
    h("div", "actions", mayKeep() && button(t("Edit"), () => edit(it))),
  ]);
  const columns = [t("Plate"), t("Heat and certificate"), t("Place and code"), t("Price per kg"), t("Status"), ""];
  return table(columns, rows, [3]);
}
