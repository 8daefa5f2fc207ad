// The pool: what waits by grade and due date, the press that nests it, and the orders.

import { get, list, may } from "../../api.js";
import { badge, card, fill, h, heading, link, statusName, table } from "../../elements.js";
import { choiceField, textField } from "../../forms.js";
import { day, grade, kilograms, number, shortId, t, today } from "../../language.js";
import { follow } from "../../live.js";
import { storedMachines } from "../../machine-choice.js";
import { LiveList } from "../../order/live-list.js";
import { nestCard, nesting } from "../../order/nest.js";
import { redraw } from "../../view.js";

const PAUSE = 3000;
/** @type {OrderStatus[]} */
const STATUSES = ["waiting", "planned", "partly_cut", "cut", "quote", "cancelled"];

/** @param {HTMLElement} main */
export async function poolPage(main) {
  const [waiting, once] = [h("div", "columns"), nesting("the pool")];
  const orders = new LiveList("/orders", ["q", "status", "heat_number"], orderTable);
  fill(main, heading(t("Pool"), null), waiting, card(t("Orders"), orderFilters(orders), ...orders.elements));
  orders.follow(PAUSE);

  const nest = may("erp") && nestCard(once, await storedMachines());
  const empty = h("p", "card empty whole", t("Nothing waits. Orders that are sent to the pool are nested together."));
  /** @type {() => Promise<[List<PoolGrade>, List<OrderSummary>]>} */
  const load = () => Promise.all([list("/pool"), get("/orders", { status: "waiting", limit: 500 })]);
  await follow(load, ([{ items }, unfinished]) => {
    const outside = unfinished.items.filter((order) => !order.pool && order.waiting > 0);
    // A press that is under way, or that got no answer, has its say even if it has emptied the pool.
    const offersNesting = items.length > 0 || Boolean(once.unanswered);
    redraw(
      waiting,
      (items.length > 0 || !outside.length) && items.length ? card(t("Waiting parts"), poolTable(items)) : empty,
      offersNesting && nest && { key: "nest", build: () => nest },
      outside.length > 0 && outsideNotice(outside),
    );
  });
}

/** The pool's jobs leave alone an order that was nested by itself. @param {OrderSummary[]} orders */
function outsideNotice(orders) {
  const links = orders.map((order) => link(`/orders/${order.id}`, order.reference || shortId(order.id)));
  return h(
    "p",
    "notice line whole",
    t("These orders have parts that wait outside the pool. Open one to nest them:"),
    ...links,
  );
}

/** A date, marked once it has passed. @param {string | null | undefined} due */
export const dueDate = (due, isOwed = true) =>
  h("span", due && isOwed && due < today() ? "badge bad" : "unbroken", due ? day(due) : t("At once"));

/** @param {PoolGrade[]} grades */
function poolTable(grades) {
  const rows = grades.flatMap((it) => {
    const dated = it.by_due.map(({ due, parts, weight_kg }) => [dueDate(due), number(parts), kilograms(weight_kg)]);
    const all = it.fillers ? [...dated, [t("Fillers"), number(it.fillers), ""]] : dated;
    return all.map((cells, index) => [index === 0 && h("strong", {}, grade(it)), ...cells]);
  });
  return h("div", "scrolling", table([t("Thickness"), t("Due"), t("Parts"), t("Weight")], rows, [2, 3], ""));
}

/** @param {LiveList<OrderSummary>} orders */
function orderFilters(orders) {
  const { filter } = orders;
  return orders.filters(
    textField(t("Reference, customer or code"), filter, "q", { type: "search", maxLength: 200 }),
    choiceField(t("Status"), filter, "status", [["", t("All")], ...STATUSES.map((it) => [it, statusName(it)])]),
    textField(t("Heat number"), filter, "heat_number", { type: "search", maxLength: 200 }),
  );
}

/** @param {OrderSummary[]} orders */
function orderTable(orders) {
  const columns = [t("Order"), t("Status"), t("Due"), t("Waiting"), t("Planned"), t("Parts cut")];
  const rows = orders.map((order) => [
    h(
      "div",
      "named",
      link(`/orders/${order.id}`, order.reference || shortId(order.id), "strong"),
      h("span", "quiet", order.customer),
    ),
    badge(order.status),
    dueDate(order.due, !["cut", "cancelled", "quote"].includes(order.status)),
    ...[order.waiting, order.planned, order.cut].map((count) => number(count)),
  ]);
  return table(columns, rows, [3, 4, 5]);
}
