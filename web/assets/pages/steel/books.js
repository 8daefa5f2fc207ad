// The books of a period: each grade's closing, and the movements of the stock.

import { get } from "../../api.js";
import { card, h, link, table } from "../../elements.js";
import { grade, kilograms, moment, money, shortId, t } from "../../language.js";
import { periodPage } from "./period.js";
import { REASONS } from "./yard.js";

const MOST_MOVEMENTS = 200;
/** @type {Record<string, string>} */
const KINDS = {
  ...REASONS,
  opening: t("Opening stock"),
  received: t("Received"),
  entered: t("Entered by hand"),
  cut: t("Cut"),
  uncut: t("Cut taken back"),
  corrected: t("Corrected"),
  repriced: t("Repriced"),
  split: t("Cut in two"),
};

/** A piece that comes back has the kind that it left with. @param {Movement} movement */
const kindOf = ({ kind, kg }) => (kind in REASONS && kg > 0 ? t("Back in stock") : KINDS[kind]);

/** @param {HTMLElement} main */
export const booksPage = (main) =>
  periodPage(main, {
    title: t("Stock books"),
    csv: "/movements.csv",
    sibling: link("/yield", t("Yield"), "button"),
    load: (days) => Promise.all([get("/reports/closing", days), get("/movements", { ...days, limit: MOST_MOVEMENTS })]),
    draw: (/** @type {[List<Closing>, List<Movement>]} */ [closing, movements]) =>
      closing.items.length
        ? [closingCard(closing.items), movementCard(movements)]
        : [h("p", "card empty", t("There was no stock on these days."))],
  });

/** @param {Closing[]} grades */
function closingCard(grades) {
  const weights = [
    t("Opening stock"),
    t("Received"),
    t("Cut"),
    t("Scrapped or sold"),
    t("Corrected"),
    t("Closing stock"),
  ];
  const rows = grades.map((it) => [
    h("strong", {}, grade(it)),
    ...[it.opening_kg, it.received_kg, it.cut_kg, it.scrapped_kg, it.corrected_kg, it.closing_kg].map(kilograms),
    money(it.closing_value),
  ]);
  return card(t("Closing"), table([t("Thickness"), ...weights, t("Value")], rows, [1, 2, 3, 4, 5, 6, 7]));
}

/** @param {List<Movement>} movements */
function movementCard({ items, next_cursor }) {
  const rows = items.map((it) => [
    moment(it.at),
    it.layout_id ? link(`/layouts/${it.layout_id}`, kindOf(it)) : kindOf(it),
    h("span", "lines", grade(it), link(`/stock/${shortId(it.stock_id)}`, shortId(it.stock_id))),
    it.heat_number ?? "–",
    kilograms(it.kg),
    money(it.value),
  ]);
  const columns = [t("Recorded"), t("Movement"), t("Plate"), t("Heat"), t("Weight"), t("Value")];
  const more = next_cursor && h("p", "quiet", t("These are the last {}. The CSV has them all.", MOST_MOVEMENTS));
  return card(t("Movements"), table(columns, rows, [4, 5]), more);
}
