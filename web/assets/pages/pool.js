// The pool: what waits by grade and due date, the press that nests it, and the orders.

import { list, may, messageOf, send } from "../api.js";
import { alertBox, badge, button, card, fill, h, heading, link, statusName, table } from "../elements.js";
import {
  checkField,
  choiceField,
  dateField,
  form,
  freshKey,
  numberField,
  numbers,
  submitButton,
  textField,
  texts,
} from "../forms.js";
import { day, grade, kilograms, number, shortId, t, today } from "../language.js";

/** @type {OrderStatus[]} */
const STATUSES = ["waiting", "planned", "partly_cut", "cut", "quote", "cancelled"];

/** @param {HTMLElement} main */
export async function poolPage(main) {
  /** @type {List<PoolGrade>} */
  const { items } = await list("/pool");
  const waiting = items.length
    ? h("div", "columns", card(t("Waiting parts"), poolTable(items)), may("erp") && nestCard())
    : h("p", "card empty", t("Nothing waits. Orders that are sent to the pool are nested together."));
  fill(main, heading(t("Pool"), null), waiting, await ordersCard());
}

/** A date, marked once it has passed. @param {string | null} due */
export const dueDate = (due, isOwed = true) =>
  due && isOwed && due < today() ? h("span", "badge bad", day(due)) : due ? day(due) : t("At once");

/** @param {PoolGrade[]} grades */
function poolTable(grades) {
  const rows = grades.flatMap((it) => {
    const dated = it.by_due.map(({ due, parts, weight_kg }) => [dueDate(due), number(parts), kilograms(weight_kg)]);
    const all = it.fillers ? [...dated, [t("Fillers"), number(it.fillers), ""]] : dated;
    return all.map((cells, index) => [index === 0 && h("strong", {}, grade(it)), ...cells]);
  });
  return h("div", "scrolling", table([t("Thickness"), t("Due"), t("Parts"), t("Weight")], rows, [2, 3], ""));
}

function nestCard() {
  const values = { due_by: today(), fill: true };
  const quoteButton = submitButton(t("Quote only"), "");
  const keyFor = freshKey();
  const nest = async (/** @type {HTMLElement | null} */ submitter) => {
    const cutting = numbers(values, "kerf", "gap", "margin");
    const request = {
      ...texts(values, "due_by"),
      fill: values.fill,
      quote: submitter === quoteButton,
      cutting: Object.keys(cutting).length ? cutting : undefined,
    };
    /** @type {Job} */
    const job = await send("POST", "/jobs", request, keyFor(request));
    location.assign(`/jobs/${job.id}#new`);
  };
  const clearances = h(
    "details",
    {},
    h("summary", {}, t("Other clearances than the orders'")),
    numberField(t("Kerf (mm)"), values, "kerf", "0"),
    numberField(t("Gap between parts (mm)"), values, "gap", "0"),
    numberField(t("Edge margin (mm)"), values, "margin", "0"),
  );
  return card(
    t("Nest"),
    form(nest, [
      dateField(t("Due by"), values, "due_by"),
      checkField(t("Fill with later parts"), values, "fill"),
      clearances,
      h("div", "actions", submitButton(t("Nest what is due")), quoteButton),
    ]),
  );
}

async function ordersCard() {
  const [filter, notice, board] = [{}, alertBox(), h("div")];
  let latest = 0;
  const refresh = async (wanted = 1) => {
    const request = ++latest;
    try {
      /** @type {List<OrderSummary>} */
      const { items, next_cursor } = await list("/orders", filter, wanted);
      if (request !== latest) return;
      const orders = items.length ? orderTable(items) : h("p", "empty", t("Nothing matches."));
      fill(board, orders, next_cursor ? button(t("Show more"), () => refresh(items.length + 1)) : null);
      notice.textContent = "";
    } catch (error) {
      notice.textContent = messageOf(error);
    }
  };
  const filters = h(
    "div",
    { className: "fields filters", role: "search", oninput: () => refresh() },
    textField(t("Reference or customer"), filter, "q", { type: "search", maxLength: 200 }),
    choiceField(t("Status"), filter, "status", [["", t("All")], ...STATUSES.map((it) => [it, statusName(it)])]),
    textField(t("Heat number"), filter, "heat_number", { type: "search", maxLength: 200 }),
  );
  await refresh();
  return card(t("Orders"), filters, notice, board);
}

/** @param {OrderSummary[]} orders */
function orderTable(orders) {
  const columns = [t("Reference"), t("Customer"), t("Status"), t("Due"), t("Waiting"), t("Planned"), t("Cut")];
  const rows = orders.map((order) => [
    link(`/orders/${order.id}`, order.reference || shortId(order.id), "strong"),
    order.customer,
    badge(order.status),
    dueDate(order.due, !["cut", "cancelled", "quote"].includes(order.status)),
    ...[order.waiting, order.planned, order.cut].map((count) => number(count)),
  ]);
  return table(columns, rows, [4, 5, 6]);
}
