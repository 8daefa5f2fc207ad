// An order: its lines with their counts, the plates that its parts lie on, and its heats.

import { get, list, may, send } from "../../api.js";
import {
  badge,
  button,
  card,
  confirmed,
  download,
  facts,
  fill,
  h,
  heading,
  link,
  orderedAs,
  table,
  toDrill,
  warningNotices,
} from "../../elements.js";
import { action } from "../../forms.js";
import { day, grade, moment, money, number, planName, shortId, size, t } from "../../language.js";
import { follow } from "../../live.js";
import { lineForm } from "../../order/line-form.js";
import { nesting, startJob } from "../../order/nest.js";
import { termsForm } from "../../order/terms-form.js";
import { redraw, withRowIds } from "../../view.js";
import { dueDate } from "./pool.js";

const MOST_PLATES = 200;

/** @typedef {[List<OrderSummary>, List<Line>, List<LayoutSummary>, List<HeatParts>]} Records */

/** @param {HTMLElement} main @param {string} id */
export async function orderDetailPage(main, id) {
  const page = new OrderPage(await get(`/orders/${id}`));
  page.refresh = await follow(
    () => page.load(),
    (records) => page.show(records),
  );
  fill(main, ...page.elements);
}

class OrderPage {
  /** Loads and shows the records at once. */
  refresh = async () => {};
  #top = h("div");
  #terms = h("div");
  #termsEditor = h("div");
  #lineTable = h("div", "sideways");
  #editor = h("div");
  #lower = h("div", "halves");
  /** @type {Line[]} */
  #lines = [];

  /** @param {StoredOrder} order as it was accepted, which may be large and is read only once */
  constructor(order) {
    this.order = order;
    this.path = `/orders/${order.id}`;
    const lines = card(t("Lines"), this.#lineTable, this.#editor);
    this.elements = [this.#top, ...warningNotices(order.warnings), this.#terms, this.#termsEditor, lines, this.#lower];
  }

  /** @returns {Promise<Records>} */
  load() {
    const { order, path } = this;
    return Promise.all([
      get("/orders", { q: order.id }),
      list(`${path}/lines`),
      list("/layouts", { order_id: order.id }, MOST_PLATES),
      list(`${path}/heats`),
    ]);
  }

  /** @param {Records} records */
  show([found, lines, plates, heats]) {
    const { order, path } = this;
    const { status, reference, customer, due } = found.items.find(({ id }) => id === order.id) ?? order;
    order.reference = reference;
    const shown = status === "quote" ? ["quote"] : ["planned", "cut"];
    const live = plates.items.filter((plate) => shown.includes(plate.status)).reverse();
    /** @type {[string, string | null | undefined][]} */
    const terms = [
      [t("Customer"), customer],
      [t("Due"), due && day(due)],
      [t("Received"), moment(order.created_at)],
    ];
    this.#showTop(status, live);
    redraw(this.#terms, facts(terms, "card figures"));
    this.#showLines(lines.items, may("erp") && status !== "cancelled");
    redraw(this.#lower, live.length > 0 && plateCard(live), heats.items.length > 0 && heatCard(path, heats.items));
  }

  /** @param {OrderStatus} status @param {LayoutSummary[]} plates */
  #showTop(status, plates) {
    const name = this.order.reference || shortId(this.order.id);
    const title = () => heading(name, badge(status), ...(may("erp") ? this.#actions(status) : []));
    const isStillPlanned = status === "cancelled" && plates.some((plate) => plate.status === "planned");
    const cure = t("Some of its parts are still on plates to cut. Discard those to leave them out.");
    redraw(this.#top, { key: `${status} ${name}`, build: title }, isStillPlanned && h("p", "notice", cure));
  }

  /** @param {OrderStatus} status */
  #actions(status) {
    const { id, reference, leftovers, solver } = this.order;
    const cancel = async () => {
      if (!(await confirmed(t("Nest nothing more of this order?"), t("Cancel order")))) return;
      await send("POST", `${this.path}/cancel`);
      await this.refresh();
    };
    const quote = status === "quote" || undefined;
    const nest = () => startJob(nesting(id), { order_ids: [id], reference, leftovers, solver, quote });
    const close = () => this.refresh().finally(() => fill(this.#termsEditor));
    const change = async () => fill(this.#termsEditor, await termsForm(this.path, close));

    // A press that got no answer has had its effect if nothing waits any more.
    if (status !== "waiting" && !quote) nesting(id).forget();
    return [
      status !== "cancelled" && action(t("Change the order"), change),
      status !== "cancelled" && link(`${this.path}/revise`, t("Add or revise parts"), "button"),
      !["cut", "cancelled"].includes(status) && action(t("Cancel order"), cancel),
      status === "waiting" && action(t("Nest what waits"), nest, "primary"),
      quote && action(t("Quote again"), nest, "primary"),
    ];
  }

  /** @param {Line[]} lines @param {boolean} mayChange */
  #showLines(lines, mayChange) {
    this.#lines = lines;
    const names = lines.map((line) => line.item_id);
    redraw(this.#lineTable, withRowIds(lineTable(lines, mayChange ? (name) => this.#edit(name) : undefined), names));
    if (!mayChange) fill(this.#editor);
  }

  /** @param {string} name */
  #edit(name) {
    const line = this.#lines.find(({ item_id }) => item_id === name);
    const close = () => this.refresh().finally(() => fill(this.#editor));
    fill(this.#editor, line && lineForm(this.path, line, close));
    this.#editor.querySelector("input")?.focus();
  }
}

/** @param {Line[]} lines @param {(name: string) => void} [edit] */
function lineTable(lines, edit) {
  const isPriced = lines.some((line) => line.steel_cost != null);
  const isWithdrawn = lines.some((line) => line.withdrawn > 0);
  const counts = [
    t("Ordered"),
    isWithdrawn ? t("Withdrawn") : t("Waiting"),
    t("Planned"),
    t("Parts cut"),
    t("Rejected"),
  ];
  const rows = lines.map((line) => [
    h(
      "div",
      "named",
      h("strong", {}, line.item_id),
      h("span", "quiet", grade(line)),
      cutAs(line),
      toDrill(line.to_drill),
    ),
    line.filler ? h("span", "unbroken", t("Filler")) : dueDate(line.due, line.cut < line.ordered),
    ...[line.ordered, line.waiting + line.withdrawn, line.planned, line.cut, line.rejected].map((count) =>
      number(count),
    ),
    ...(isPriced ? [money(line.steel_cost)] : []),
    edit &&
      h(
        "div",
        "actions",
        button(t("Edit"), () => edit(line.item_id)),
      ),
  ]);
  return table([t("Name"), t("Due"), ...counts, ...(isPriced ? [t("Steel cost")] : []), ""], rows, [2, 3, 4, 5, 6, 7]);
}

/** @param {Line} line */
function cutAs({ cut_as, thickness, material }) {
  const steel = cut_as && { thickness: cut_as.thickness ?? thickness, material: cut_as.material ?? material };
  return steel && h("span", "quiet", t("cut from {}", grade(steel)));
}

/** @param {HeatParts} parts */
function steelOf(parts) {
  const ordered = { thickness: parts.ordered_thickness, material: parts.ordered_material };
  return h("span", "lines", grade(parts), orderedAs(grade(ordered) === grade(parts) ? [] : [ordered]));
}

/** @param {LayoutSummary[]} plates */
function plateCard(plates) {
  const rows = plates.map((it) => [
    h(
      "span",
      "lines",
      link(`/layouts/${it.id}`, `${planName(it.reference, it.plan_id)} · ${t("Plate {}", it.number)}`),
      h("span", "quiet", `${moment(it.created_at)} · ${shortId(it.id)}`),
    ),
    `${grade(it)} · ${size(it.plate)}`,
    h(
      "span",
      "badges",
      badge(it.status),
      it.ready === false && badge("short"),
      it.deviation && h("span", "badge lacking", t("Another steel")),
    ),
  ]);
  return card(t("Plates"), table([t("Name"), t("Size"), t("Status")], rows));
}

/** @param {string} path @param {HeatParts[]} heats */
function heatCard(path, heats) {
  const rows = heats.map((it) => [
    it.item_id,
    steelOf(it),
    it.heat_number ?? "–",
    it.certificate ?? "–",
    number(it.quantity),
  ]);
  return card(
    t("Parts by heat"),
    table([t("Name"), t("Thickness"), t("Heat number"), t("Certificate"), t("Quantity")], rows, [4]),
    h("div", "actions", download(`${path}/heats.pdf`, "PDF"), download(`${path}/heats.csv`, "CSV")),
  );
}
