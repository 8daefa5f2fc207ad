// A plan: its figures, its plates and its downloads. This is where the shop marks a plate cut.

import { get, may, send } from "../../api.js";
import { kindsOf } from "../../drawing/scene.js";
import {
  badge,
  button,
  card,
  confirmed,
  download,
  facts,
  fill,
  folded,
  h,
  heading,
  link,
  orderedAs,
  table,
  toDrill,
  warningNotices,
} from "../../elements.js";
import { action } from "../../forms.js";
import { duration, grade, kilograms, money, number, percent, planName, shortId, t } from "../../language.js";
import { follow } from "../../live.js";
import { splitButton } from "./beyond-bed.js";
import { editLink, giveUpButton, news, report } from "./cut-report.js";
import { PlateBrowser } from "./plate-browser.js";
import { figureFacts, legend, plateDetails } from "./plate-details.js";
import { Player } from "./player.js";
import { purchaseCard, purchasesFor } from "./purchases.js";
import { savingFacts } from "./savings.js";

/** @typedef {import("./plate-browser.js").Entry} Entry */

const MOST_ORDERS_NAMED = 6;

/** The plan, opened at one plate: where a report's QR code leads. @param {HTMLElement} main @param {string} id */
export async function layoutPage(main, id) {
  /** @type {{id: string, plan_id: string}} */
  const layout = await get(`/layouts/${id}`);
  const view = await planPage(main, layout.plan_id, layout.id);

  // A link on one of these pages means the very plate that it names.
  const from = document.referrer && new URL(document.referrer);
  if (!from || from.origin !== location.origin || from.pathname === "/sign-in") view.leadOnFromCode();
}

/** @param {HTMLElement} main @param {string} id @param {string} [layoutId] by default, the next plate to cut */
export async function planPage(main, id, layoutId = location.hash.slice(1)) {
  /** @type {Plan | undefined} */
  let opening = await get(`/plans/${id}`);
  const view = new PlanView(main, await get(`/orders/${opening?.order_id}`), layoutId);
  const load = async () => {
    /** @type {Plan} */
    const plan = opening ?? (await get(`/plans/${id}`));
    opening = undefined;
    return { plan, purchases: await purchasesFor(plan) };
  };
  view.refresh = await follow(load, ({ plan, purchases }) => view.show(plan, purchases));
  addEventListener("hashchange", () => view.open(location.hash.slice(1)));
  return view;
}

class PlanView {
  #top = h("div");
  #totals = h("div");
  #news = h("div", "news");
  #report = h("div", "stack");
  #panel = h("section", { className: "card report", tabIndex: -1 }, this.#news, this.#report);
  #legend = h("div");
  #details = h("section", "card details");
  #planId = "";
  #layoutId;
  /** All that the report depends on. While that stays, its form is not drawn again under the operator's hands. */
  #reported = "";
  /** The plate's status when the news was told. */
  #newsStatus = "";
  refresh = async () => {};

  /** @param {HTMLElement} main @param {Order} order @param {string} layoutId */
  constructor(main, order, layoutId) {
    this.#layoutId = layoutId;
    this.plates = new PlateBrowser(kindsOf(order), (entry) => this.#showPlate(entry));
    this.player = new Player(this.plates.viewer);
    this.plates.viewer.element.append(this.player.element);
    const picture = h("section", "card drawing", this.plates.element, this.#legend);
    this.plate = h("div", "plate-view", this.#panel, picture, this.#details);
    fill(main, this.#top, this.plate, this.#totals);
  }

  /** @param {Plan} plan @param {Purchase[]} purchases */
  show(plan, purchases) {
    const layouts = plan.groups.flatMap((group) => group.layouts);
    const opening = layouts.find((it) => it.id === this.#layoutId) ?? layouts.find((it) => it.status === "planned");
    this.#planId = plan.id;
    this.plate.hidden = !layouts.length;

    const reload = () => this.reload();
    fill(this.#top, ...summary(plan, purchases, reload));
    fill(
      this.#totals,
      purchaseCard(plan, purchases),
      layouts.length > 0 && h("div", "halves", groupCard(plan), shareCard(plan)),
    );
    this.plates.show(plan, opening ? layouts.indexOf(opening) : 0);
  }

  /** @param {string} layoutId */
  open(layoutId) {
    const entry = this.plates.entries.find((it) => it.layout.id === layoutId);
    if (entry) this.plates.choose(entry.number - 1);
  }

  /** @param {HTMLElement} [notice] */
  async reload(notice) {
    const layoutId = this.#layoutId;
    // If this fails, the page soon says that it may be out of date, and tries again.
    await this.refresh().catch(() => {});
    // The operator may have gone on to another plate, which only a fault should disturb.
    if (layoutId === this.#layoutId || notice?.matches(".fault")) this.#tell(notice);
    if (!this.#panel.contains(document.activeElement)) this.#panel.focus({ preventScroll: true });
  }

  /** A pattern's QR code names one of its plates. Once that is done, it stands for the next one to cut. */
  leadOnFromCode() {
    const entry = this.#entry();
    const repeats = entry ? this.plates.repeatsOf(entry) : [];
    if (!entry || repeats.length < 2) return;
    // The paper of a replaced plate leads to its successor, and not to a repeat.
    if (entry.layout.replaced_by) return;
    if (entry.layout.status !== "cut" && entry.layout.status !== "discarded") return;

    const next = repeats.find((it) => it.layout.status === "planned");
    if (!next) return this.#tell(news("warning", t("No plate of this pattern is left to cut.")));
    this.open(next.layout.id);
    const words = t("The code is of plate {}, which is done. This is the next plate of its pattern.", entry.number);
    this.#tell(
      news(
        "warning",
        words,
        button(t("Plate {}", entry.number), () => this.open(entry.layout.id)),
      ),
    );
  }

  #entry() {
    return this.plates.entries.find((it) => it.layout.id === this.#layoutId);
  }

  /** @param {HTMLElement} [notice] */
  #tell(notice) {
    fill(this.#news, notice);
    this.#newsStatus = this.#entry()?.layout.status ?? "";
  }

  /** @param {Entry} entry */
  #showPlate(entry) {
    const { layout } = entry;
    if (layout.id !== this.#layoutId || layout.status !== this.#newsStatus) fill(this.#news);
    this.#layoutId = layout.id;
    history.replaceState(null, "", `/plans/${this.#planId}#${layout.id}`);

    const reported = JSON.stringify([
      layout,
      entry.group.items.map((it) => it.cancelled),
      layout.status !== "planned" && this.plates.nextToCut(entry)?.number,
    ]);
    if (reported !== this.#reported) fill(this.#report, ...report(entry, this));
    this.#reported = reported;
    this.player.show(layout);
    fill(this.#legend, legend(layout, this.plates));
    fill(
      this.#details,
      editLink(layout),
      ...plateDetails(entry, this.plates),
      layout.status === "planned" && giveUpButton(entry, this),
    );
  }
}

/** @param {Plan} plan @param {Purchase[]} purchases @param {() => Promise<void>} reload */
function summary(plan, purchases, reload) {
  const path = `/plans/${plan.id}`;
  const status = /** @type {PlanStatus} */ (plan.status);
  const discard = async () => {
    if (!(await confirmed(t("Give up the plates that are not cut yet?"), t("Discard")))) return;
    await send("POST", `${path}/discard`);
    await reload();
  };
  const accept = () => send("POST", `${path}/accept`).then(() => reload());
  const sendToPool = async () => {
    await send("POST", `${path}/accept`, { pool: true });
    location.assign(`/orders/${plan.order_id}`);
  };
  const cut = plan.groups.flatMap((group) => group.layouts).filter((layout) => layout.status === "cut").length;
  const isBatch = plan.groups.some((group) => group.items.some((item) => item.source));
  const reasons = {
    too_large: t("fits no plate"),
    out_of_stock: t("the plates on hand ran out"),
    no_steel: t("no plate of its thickness and material is named, in stock or in the catalogue"),
    no_machine: t("the machine has no row for its thickness"),
  };
  const unplaced = plan.unplaced.map((it) =>
    h("li", {}, `${number(it.quantity)} × ${it.item_id}: ${reasons[it.reason]}`),
  );
  return [
    heading(
      planName(plan.reference, plan.id),
      h("span", "badges", badge(status), cut > 0 && t("{} of {} plates cut", number(cut), number(plan.plates_used))),
      ...folded(
        t("Files"),
        h(
          "div",
          "actions",
          download(`${path}/report.pdf`, t("Report (PDF)")),
          download(`${path}/drawings.zip`, plan.cutting_s == null ? t("Drawings (DXF)") : t("Drawings and programs")),
          download(`${path}/parts.csv`, t("Parts (CSV)")),
          download(`${path}/labels.pdf`, t("Part labels (PDF)")),
        ),
      ),
      may("erp") && ["planned", "partly_cut"].includes(status) && action(t("Discard"), discard),
      may("erp") && status === "quote" && !isBatch && action(t("Accept, and send to the pool"), sendToPool),
      may("erp") && status === "quote" && action(t("Accept the quote"), accept, "primary"),
      !isBatch && link(`/orders/${plan.order_id}`, t("Open the order"), "button"),
    ),
    isBatch && ordersOf(plan),
    ...warningNotices(plan.warnings),
    purchases.length > 0 && splitButton(plan),
    unplaced.length > 0 &&
      h("div", "notice warning", h("strong", {}, t("These parts are not in the plan")), h("ul", {}, ...unplaced)),
    facts(
      [
        [t("Table loads"), number(plan.table_loads)],
        [t("Utilization"), percent(plan.utilization)],
        [t("Plate covered"), percent(plan.coverage)],
        [t("New steel"), kilograms(plan.new_kg)],
        ...figureFacts(plan.figures),
        [t("Steel cost"), money(plan.steel_cost)],
        [t("Machine"), [...new Set(plan.groups.flatMap((it) => it.machine ?? plan.machine ?? []))].join(", ")],
        [t("Cutting time"), duration(plan.cutting_s)],
        ...savingFacts(plan),
        [t("Cutting cost"), money(plan.cutting_cost)],
      ],
      "card figures",
    ),
  ];
}

/** @param {Source} source */
const orderOf = ({ order_id, reference, customer }) =>
  h("span", {}, link(`/orders/${order_id}`, reference || shortId(order_id)), customer && ` · ${customer}`);

/** The first few orders of a plan of the pool. @param {Plan} plan */
function ordersOf(plan) {
  const sources = plan.groups.flatMap((group) => group.items.flatMap((item) => item.source ?? []));
  const orders = [...new Map(sources.map((source) => [source.order_id, source])).values()];
  const more = orders.length - MOST_ORDERS_NAMED;
  return h("p", "line orders", ...orders.slice(0, MOST_ORDERS_NAMED).map(orderOf), more > 0 && t("and {} more", more));
}

/** @param {Plan} plan */
function groupCard(plan) {
  const columns = [t("Thickness"), t("Plates"), t("Least possible"), t("Spacing"), t("Utilization")];
  const rows = plan.groups.map((it) => [
    h("span", "lines", grade(it), !plan.machine && h("span", "quiet", it.machine)),
    number(it.plates_used),
    number(it.lower_bound),
    `${number(it.spacing, 2)} mm`,
    percent(it.utilization),
  ]);
  return card(t("By thickness"), table(columns, rows, [1, 2, 3, 4]));
}

/** @param {Plan} plan */
function shareCard(plan) {
  const items = plan.groups.flatMap((group) => group.items);
  const isBatch = items.some((it) => it.source);
  /** @type {{name: string, of: (item: Group["items"][number]) => string}[]} */
  const figures = [
    { name: t("Steel cost"), of: (it) => money(it.steel_cost) },
    { name: t("Cutting time"), of: (it) => duration(it.cutting_s) },
    { name: t("Cutting cost"), of: (it) => money(it.cutting_cost) },
  ];
  const extras = figures.filter(({ of }) => items.some(of));
  const rows = items.map((it) => [
    h(
      "span",
      "line",
      h("span", {}, it.source && orderOf(it.source), it.source && " · ", it.source?.item_id ?? it.item_id),
      orderedAs(it.ordered_as ? [it.ordered_as] : []),
      it.cancelled && badge("cancelled"),
      toDrill(it.to_drill),
    ),
    number(it.quantity),
    kilograms(it.parts_kg),
    kilograms(it.steel_kg),
    ...extras.map(({ of }) => of(it)),
  ]);
  const columns = [isBatch ? t("Order and item") : t("Name"), t("Quantity"), t("Weight"), t("With its scrap")];
  columns.push(...extras.map(({ name }) => name));
  return card(t("By item"), h("div", "scrolling", table(columns, rows, [1, 2, 3, 4, 5, 6], "")));
}
