// A plan: its figures, its plates and its downloads. This is where the shop marks a plate cut.

import { get, may, send } from "../api.js";
import { kindsOf } from "../drawing/scene.js";
import { badge, button, card, confirmed, download, facts, fill, h, heading, link, table } from "../elements.js";
import { action } from "../forms.js";
import { grade, kilograms, millimetres, moment, money, number, percent, shortId, size, t } from "../language.js";
import { corrections, cutForm } from "./floor.js";
import { PlateBrowser } from "./plate-browser.js";

/** The plan, opened at one plate: where a report's QR code leads. @param {HTMLElement} main @param {string} id */
export async function layoutPage(main, id) {
  /** @type {{plan_id: string}} */
  const layout = await get(`/layouts/${id}`);
  await planPage(main, layout.plan_id, id);
}

/** @param {HTMLElement} main @param {string} id @param {string} [layoutId] by default, the next plate to cut */
export async function planPage(main, id, layoutId = location.hash.slice(1)) {
  /** @type {Plan} */
  const plan = await get(`/plans/${id}`);
  const [top, side, parts] = [h("div"), h("section", { className: "card", tabIndex: -1 }), h("div")];
  let current = 0;
  /** @type {import("./floor.js").Reload} */
  const reload = async (notice) => {
    /** @type {Plan} */
    const changed = await get(`/plans/${id}`);
    fill(top, ...summary(changed, reload));
    plates.show(changed, current);
    if (notice) side.prepend(h("p", { className: "notice", role: "status" }, notice));
    side.focus();
  };
  const plates = new PlateBrowser(kindsOf(await get(`/orders/${plan.order_id}`)), (entry) => {
    current = entry.number - 1;
    history.replaceState(null, "", `/plans/${id}#${entry.layout.id}`);
    fill(side, ...plateDetails(entry, plates, reload));
    fill(parts, partList(entry.layout, plates));
  });
  const layouts = plan.groups.flatMap((group) => group.layouts);
  const opening =
    layouts.find((layout) => layout.id === layoutId) ?? layouts.find((layout) => layout.status === "planned");
  const columns = h("div", "columns", h("section", "card", plates.element, parts), side);
  fill(top, ...summary(plan, reload));
  fill(main, top, ...(layouts.length ? [columns, h("div", "halves", groupCard(plan), shareCard(plan))] : []));
  plates.show(plan, opening ? layouts.indexOf(opening) : 0);
}

/** @param {Figures} figures @returns {[string, string][]} */
const figureFacts = (figures) => [
  [t("Parts"), `${number(figures.parts)} · ${kilograms(figures.parts_kg)}`],
  [t("Leftovers"), kilograms(figures.leftovers_kg)],
  [t("Scrap"), kilograms(figures.scrap_kg)],
  [t("Cut length"), `${number(figures.cut_length / 1000, 1)} m`],
  [t("Pierces"), number(figures.pierces)],
  [t("Cost of plates"), money(figures.cost)],
];

/** @param {Plan} plan @param {() => Promise<void>} reload */
function summary(plan, reload) {
  const path = `/plans/${plan.id}`;
  const discard = async () => {
    if (!(await confirmed(t("Give up the plates that are not cut yet?"), t("Discard")))) return;
    await send("POST", `${path}/discard`);
    await reload();
  };
  const accept = () => send("POST", `${path}/accept`).then(() => reload());
  const isBatch = plan.groups.some((group) => group.items.some((item) => item.source));
  const reasons = { too_large: t("fits no plate"), out_of_stock: t("the plates on hand ran out") };
  const unplaced = plan.unplaced.map((it) =>
    h("li", {}, `${number(it.quantity)} × ${it.item_id}: ${reasons[it.reason]}`),
  );
  return [
    heading(
      plan.reference || shortId(plan.job_id),
      badge(plan.status),
      download(`${path}/report.pdf`, t("Report (PDF)")),
      download(`${path}/drawings.zip`, t("Drawings (DXF)")),
      download(`${path}/parts.csv`, t("Parts (CSV)")),
      may("erp") && ["planned", "partly_cut"].includes(plan.status) && action(t("Discard"), discard),
      may("erp") && plan.status === "quote" && action(t("Accept the quote"), accept, "primary"),
      !isBatch && link(`/orders/${plan.order_id}`, t("Open the order"), "button"),
    ),
    ...plan.warnings.map((warning) => h("p", "notice warning", warning.detail)),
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
      ],
      "card figures",
    ),
  ];
}

/** @param {import("./plate-browser.js").Entry} entry @param {PlateBrowser} plates @param {import("./floor.js").Reload} reload */
function plateDetails({ layout, group, number: place }, plates, reload) {
  const nameOf = (/** @type {string} */ id) => plates.kindOf(id).name;
  const uncut = plates.entries.filter((entry) => entry.layout.status === "planned");
  const next = uncut.find((entry) => entry.number > place) ?? uncut[0];
  const repeats = group.layouts.filter((other) => other.pattern === layout.pattern).length;
  const source = layout.plate.leftover_id;
  const isRecorded = layout.status !== "quote";
  const leftovers = layout.leftovers.map((it) =>
    h("li", {}, isRecorded ? link(`/stock/${it.id}`, size(it)) : size(it), ` · ${kilograms(it.weight_kg)}`),
  );
  return [
    h(
      "h2",
      "line",
      t("Plate {}", place),
      h("span", "badges", layout.ready === false && badge("short"), layout.status && badge(layout.status)),
    ),
    layout.status === "planned" && may("shop") && cutForm(layout, group, nameOf, reload),
    layout.status === "cut" &&
      next &&
      button(t("Next plate to cut"), () => plates.choose(next.number - 1), "primary wide"),
    facts([
      [t("Cut on"), layout.cut_at && moment(layout.cut_at)],
      [t("Cut by"), layout.cut_by],
      [t("Rejected"), layout.rejected?.length ? number(layout.rejected.length) : ""],
      [t("Heat number"), layout.heat_number],
      [t("Certificate"), layout.certificate],
      [t("Cut from"), source ? link(`/stock/${source}`, `${t("Leftover")} ${shortId(source)}`) : layout.plate.id],
      [t("Pattern"), repeats > 1 ? t("{} (on {} plates)", layout.pattern, repeats) : String(layout.pattern)],
      [t("Utilization"), percent(layout.utilization)],
      [t("Plate covered"), percent(layout.coverage)],
      [t("Used width"), millimetres(layout.used_width)],
      ...figureFacts(layout.figures),
    ]),
    leftovers.length > 0 && h("div", "offcuts", h("h3", {}, t("Leftovers to keep")), h("ul", {}, ...leftovers)),
    h(
      "div",
      "actions",
      download(`/layouts/${layout.id}/drawing.dxf`, "DXF"),
      download(`/layouts/${layout.id}/drawing.svg`, "SVG"),
    ),
    corrections(layout, nameOf, reload),
  ];
}

/** The plate's items. Pressing one picks its parts out in the picture. @param {Layout} layout @param {PlateBrowser} plates */
function partList(layout, plates) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const { item_id } of layout.placements) counts.set(item_id, (counts.get(item_id) ?? 0) + 1);
  const chips = [...counts].map(([id, count]) => {
    const { name, colour } = plates.kindOf(id);
    const swatch = h("span", "swatch");
    swatch.style.background = colour;
    const chip = h("button", { type: "button", ariaPressed: "false" }, swatch, `${name} × ${number(count)}`);
    chip.onclick = () => {
      const isChosen = chip.ariaPressed === "false";
      for (const other of chips) other.ariaPressed = String(other === chip && isChosen);
      plates.viewer.choose(isChosen ? name : undefined);
    };
    return chip;
  });
  const key = (/** @type {string} */ kind, /** @type {string} */ name) =>
    h("span", "key", h("span", `swatch ${kind}`), name);
  const keys = [
    layout.leftovers.length > 0 && key("leftover", t("Leftover")),
    layout.crop_lines.length > 0 && key("crop", t("Crop line")),
  ];
  return h("div", { className: "legend", role: "group", ariaLabel: t("Parts") }, ...chips, ...keys);
}

/** @param {Plan} plan */
function groupCard(plan) {
  const columns = [t("Thickness"), t("Plates"), t("Least possible"), t("Spacing"), t("Utilization")];
  const rows = plan.groups.map((it) => [
    grade(it),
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
  const [isBatch, isPriced] = [items.some((it) => it.source), items.some((it) => it.steel_cost != null)];
  const orderOf = (/** @type {Source} */ { order_id, reference, customer }) =>
    h("span", {}, link(`/orders/${order_id}`, reference || shortId(order_id)), customer && ` · ${customer}`);
  const rows = items.map((it) => [
    h("span", {}, it.source && orderOf(it.source), it.source && " · ", it.source?.item_id ?? it.item_id),
    number(it.quantity),
    kilograms(it.parts_kg),
    kilograms(it.steel_kg),
    ...(isPriced ? [money(it.steel_cost)] : []),
  ]);
  const columns = [isBatch ? t("Order and item") : t("Name"), t("Quantity"), t("Weight"), t("With its scrap")];
  if (isPriced) columns.push(t("Steel cost"));
  return card(t("By item"), h("div", "scrolling", table(columns, rows, [1, 2, 3, 4], "")));
}
