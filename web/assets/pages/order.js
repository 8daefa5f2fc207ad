// An order: its lines with their counts, the plates that its parts lie on, and its heats.

import { get, list, may, send } from "../api.js";
import { badge, button, card, confirmed, download, facts, fill, h, heading, link, table } from "../elements.js";
import { action, dateField, form, numberField, submitButton } from "../forms.js";
import { grade, moment, money, number, shortId, size, t } from "../language.js";
import { dueDate } from "./pool.js";

const MOST_PLATES = 200;

/** @param {HTMLElement} main @param {string} id */
export async function orderDetailPage(main, id) {
  const path = `/orders/${id}`;
  /** @type {[Order, List<Line>, List<LayoutSummary>, List<HeatParts>]} */
  const [order, lines, plates, heats] = await Promise.all([
    get(path),
    list(`${path}/lines`),
    list("/layouts", { order_id: id }, MOST_PLATES),
    list(`${path}/heats`),
  ]);
  const reload = () => orderDetailPage(main, id);
  const mayChange = may("erp") && order.status !== "cancelled";
  const shown = order.status === "quote" ? ["quote"] : ["planned", "cut"];
  const live = plates.items.filter((plate) => shown.includes(plate.status)).reverse();
  const isStillPlanned = order.status === "cancelled" && live.some((plate) => plate.status === "planned");

  const editor = h("div");
  const edit = (/** @type {Line} */ line) => {
    fill(editor, lineForm(path, line, reload));
    editor.querySelector("input")?.focus();
  };
  fill(
    main,
    heading(order.reference || shortId(id), badge(order.status), ...(mayChange ? actions(order, reload) : [])),
    isStillPlanned &&
      h("p", "notice", t("Some of its parts are still on plates to cut. Discard those to leave them out.")),
    facts(
      [
        [t("Customer"), order.customer],
        [t("Received"), moment(order.created_at)],
      ],
      "card figures",
    ),
    card(t("Lines"), lineTable(lines.items, mayChange ? edit : undefined), editor),
    h("div", "halves", live.length > 0 && plateCard(live), heats.items.length > 0 && heatCard(path, heats.items)),
  );
}

/** @param {Order} order @param {() => Promise<void>} reload */
function actions(order, reload) {
  const cancel = async () => {
    if (!(await confirmed(t("Nest nothing more of this order?"), t("Cancel order")))) return;
    await send("POST", `/orders/${order.id}/cancel`);
    await reload();
  };
  const nest = async () => {
    const { reference, leftovers, solver } = order;
    /** @type {Job} */
    const job = await send("POST", "/jobs", { order_ids: [order.id], reference, leftovers, solver });
    location.assign(`/jobs/${job.id}#new`);
  };
  return [
    order.status !== "cut" && action(t("Cancel order"), cancel),
    order.status === "waiting" && action(t("Nest what waits"), nest, "primary"),
  ];
}

/** @param {Line[]} lines @param {(line: Line) => void} [edit] */
function lineTable(lines, edit) {
  const counts = [t("Ordered"), t("Waiting"), t("Planned"), t("Cut"), t("Rejected")];
  const rows = lines.map((line) => [
    h("strong", {}, line.item_id),
    grade(line),
    line.filler ? t("Filler") : dueDate(line.due, line.cut < line.ordered),
    ...[line.ordered, line.waiting, line.planned, line.cut, line.rejected].map((count) => number(count)),
    money(line.steel_cost),
    edit &&
      h(
        "div",
        "actions",
        button(t("Edit"), () => edit(line)),
      ),
  ]);
  return table([t("Name"), t("Thickness"), t("Due"), ...counts, t("Steel cost"), ""], rows, [3, 4, 5, 6, 7, 8]);
}

/** It sends only what was changed, so that a stale page undoes nothing. @param {string} path @param {Line} line @param {() => Promise<void>} reload */
function lineForm(path, line, reload) {
  const values = { quantity: String(line.ordered), due: line.due ?? "" };
  const save = async () => {
    await send("PATCH", `${path}/lines/${encodeURIComponent(line.item_id)}`, {
      quantity: values.quantity && Number(values.quantity) !== line.ordered ? Number(values.quantity) : undefined,
      due: values.due === (line.due ?? "") ? undefined : values.due || null,
    });
    await reload();
  };
  const fields = [numberField(t("Quantity"), values, "quantity"), !line.filler && dateField(t("Due"), values, "due")];
  return form(save, [h("h3", {}, line.item_id), h("div", "fields filters", ...fields), submitButton(t("Save"))]);
}

/** @param {LayoutSummary[]} plates */
function plateCard(plates) {
  const rows = plates.map((it) => [
    link(`/layouts/${it.id}`, `${it.reference || moment(it.created_at)} · ${t("Plate {}", it.number)}`),
    `${grade(it)} · ${size(it.plate)}`,
    h("span", "badges", badge(it.status), it.ready === false && badge("short")),
  ]);
  return card(t("Plates"), table([t("Name"), t("Size"), t("Status")], rows));
}

/** @param {string} path @param {HeatParts[]} heats */
function heatCard(path, heats) {
  const rows = heats.map((it) => [it.item_id, it.heat_number ?? "–", it.certificate ?? "–", number(it.quantity)]);
  return card(
    t("Parts by heat"),
    table([t("Name"), t("Heat number"), t("Certificate"), t("Quantity")], rows, [3]),
    h("div", "actions", download(`${path}/heats.pdf`, "PDF"), download(`${path}/heats.csv`, "CSV")),
  );
}
