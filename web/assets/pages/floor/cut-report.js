// What the shop reports of one plate: its cut and its rejects, and how it takes a mistake back.

import { get, may, Problem, send } from "../../api.js";
import { partName } from "../../drawing/scene.js";
import { badge, button, confirmed, facts, h, ignoreSecondTap, link } from "../../elements.js";
import { action, changes, form, obstacleLinks, sendConfirming, submitButton, textField, texts } from "../../forms.js";
import { author, grade, moment, number, size, t } from "../../language.js";
import { Typed } from "../../typed.js";
import { marked, partPicker, showMarks } from "./rejects.js";
import { SteelTaken } from "./steel-taken.js";

/** @typedef {import("./plate-browser.js").Entry} Entry */
/**
 * @typedef {object} Floor The plan's page, as its forms see it.
 * @property {import("./plate-browser.js").PlateBrowser} plates
 * @property {(news?: HTMLElement) => Promise<void>} reload reads the plan again, and tells what has happened
 */

/** @param {string} kind @param {...import("../../elements.js").Child} children */
export const news = (kind, ...children) => h("div", { className: `notice ${kind}`, role: "status" }, ...children);

/** @param {Layout} layout @param {import("../../forms.js").Values} [untouched] */
const typedOn = (layout, untouched) =>
  new Typed(`layout ${layout.id}`, { heat_number: "", stock_id: "", ...untouched });

/** Names the plate's parts whose order was cancelled. @param {Entry} entry */
function cancelledNotice({ layout, group }) {
  const onPlate = new Set(layout.placements.map(({ item_id }) => item_id));
  const names = group.items
    .filter((it) => it.cancelled && onPlate.has(it.item_id))
    .map((it) => partName(it.item_id, it.source));
  return names.length > 0 && h("p", "notice fault", t("These parts are of a cancelled order: {}.", names.join(", ")));
}

/** @param {Layout} layout */
function discardedNotice({ replaced_by }) {
  if (!replaced_by) return h("p", "notice fault", t("This plate was discarded. Do not cut it."));
  const successor = link(`/layouts/${replaced_by}`, t("Open the new plate"), "button primary wide");
  return h(
    "div",
    "stack",
    h("p", "notice fault", t("This plate was replaced. Do not cut by its paper or its program.")),
    successor,
  );
}

/** A plate that is on the table can no longer be changed from the office. @param {Entry} entry @param {Floor} floor */
function startButton({ layout }, floor) {
  const [step, name] = layout.started_at
    ? ["unstart", t("It came off the table uncut")]
    : ["start", t("It is on the table")];
  const note = async () => {
    await send("POST", `/layouts/${layout.id}/${step}`);
    await floor.reload();
    ignoreSecondTap();
  };
  return action(name, note, "wide");
}

/** @param {Layout} layout */
export function editLink(layout) {
  if (!may("erp") || layout.status !== "planned") return null;
  if (layout.started_at) return h("p", "quiet", t("It is on the table, so it cannot be changed."));
  return link(`/layouts/${layout.id}/edit`, t("Change the layout"), "button");
}

/** @param {Deviation} deviation */
function deviationNotice(deviation) {
  const planned = { thickness: deviation.planned_thickness, material: deviation.planned_material };
  return h("p", "notice warning", t("It was cut from {}, and planned for {}.", grade(deviation), grade(planned)));
}

/** The plate's state, and what the floor does next. @param {Entry} entry @param {Floor} floor */
export function report(entry, floor) {
  const { layout } = entry;
  showMarks(layout, floor.plates);

  const badges = h(
    "span",
    "badges",
    layout.ready === false && badge("short"),
    badge(layout.status === "planned" && layout.started_at ? "started" : /** @type {PlanStatus} */ (layout.status)),
  );
  const isOver = layout.status === "cut" || layout.status === "discarded";
  return [
    h("h2", "line", t("Plate {}", entry.number), badges),
    layout.status === "discarded" && discardedNotice(layout),
    layout.deviation && deviationNotice(layout.deviation),
    layout.status === "planned" && cancelledNotice(entry),
    layout.status === "planned" && may("shop") && startButton(entry, floor),
    layout.status === "planned" && may("shop") && cutForm(entry, floor),
    ...(isOver && !layout.replaced_by ? onwards(entry, floor.plates) : []),
    layout.status === "cut" && may("shop") && corrections(entry, floor),
  ];
}

/** @param {Entry} entry @param {import("./plate-browser.js").PlateBrowser} plates */
function onwards(entry, plates) {
  const next = plates.nextToCut(entry);
  if (!next) return [];
  const go = () => {
    ignoreSecondTap();
    plates.choose(next.number - 1);
  };
  const words = plates.repeatsOf(entry).includes(next)
    ? t("Plate {} has the same pattern.", next.number)
    : t("Plate {} has another pattern.", next.number);
  return [button(t("Next plate to cut"), go, "primary wide"), h("p", "quiet", words)];
}

/** @param {Entry} entry @param {Floor} floor */
function cutForm(entry, floor) {
  const { layout, group } = entry;
  const typed = typedOn(layout);
  const { values } = typed;
  const steel = new SteelTaken(layout, values);
  const knownHeat = () => (steel.other ?? layout).heat_number;
  const heatField = textField(t("Heat number"), values, "heat_number");
  steel.onChoice = () => {
    heatField.hidden = Boolean(knownHeat()) && !values.heat_number;
  };
  steel.onChoice();

  const cut = async () => {
    const taken = await steel.name();
    const said = {
      ...texts(values, "heat_number"),
      stock_id: steel.other?.id,
      rejected: marked("rejected", layout, typed),
      not_cut: marked("not_cut", layout, typed),
    };
    const details = facts([
      [t("Plate"), `${grade(steel.other ?? group)} · ${size(steel.other ?? layout.plate)}`],
      [t("Plate taken"), taken],
      [t("Heat number"), String(values.heat_number || (knownHeat() ?? ""))],
      [t("Good parts"), number(layout.placements.length - said.rejected.length - said.not_cut.length)],
      [t("Rejected parts"), number(said.rejected.length)],
      [t("Parts that were not cut"), said.not_cut.length > 0 && number(said.not_cut.length)],
    ]);
    const look = { details: h("div", "stack", cancelledNotice(entry), details), className: "primary" };
    if (await confirmed(t("Has plate {} been cut?", entry.number), t("Mark as cut"), look))
      await sendCut(entry, said, typed, floor);
  };
  const fields = h("div", "taken", steel.usual(group), heatField);
  const rarer = [
    partPicker("rejected", layout, floor.plates, typed),
    partPicker("not_cut", layout, floor.plates, typed),
    steel.search(),
  ];
  return typed.from(form(cut, [fields, submitButton(t("Mark as cut"), "primary wide"), ...rarer]));
}

/** @param {Entry} entry @param {object} said @param {Typed} typed @param {Floor} floor */
async function sendCut(entry, said, typed, floor) {
  /** @type {LayoutOfPlan | Problem | undefined} */
  const answer = await sendConfirming("POST", `/layouts/${entry.layout.id}/cut`, said).catch((error) => error);
  if (!answer) return;
  if (answer instanceof Problem) {
    if (answer.faults.length) throw answer;
    // By now the page may show another plate.
    const outcome = answer.status
      ? `${t("The cut was not saved.")} ${answer.message}`
      : t("No answer came. If it does not show as cut, mark it again.");
    return floor.reload(
      news("fault", `${t("Plate {}", entry.number)}: ${outcome}`, ...obstacleLinks(answer.obstacles)),
    );
  }

  typed.drop();
  const [when, who] = [moment(answer.cut_at ?? ""), author(answer.cut_by) ?? "–"];
  await floor.reload(
    answer.already_cut
      ? news("warning", t("This plate was already reported cut on {} by {}.", when, who))
      : news("good", t("Plate {} is marked as cut.", entry.number), undoButton(entry, t("Undo"), floor)),
  );
}

/** @param {Entry} entry @param {string} name @param {Floor} floor */
function undoButton({ layout, number: place }, name, floor) {
  return action(name, async () => {
    if (!(await confirmed(t("Was this plate reported cut by mistake?"), t("Take the cut back")))) return;
    await send("POST", `/layouts/${layout.id}/uncut`);
    await floor.reload(news("good", t("Plate {} is to be cut again.", place)));
  });
}

/** Folded away, unless something was typed that is not on record. @param {Entry} entry @param {Floor} floor */
function corrections(entry, floor) {
  const { layout } = entry;
  const path = `/layouts/${layout.id}`;
  const typed = typedOn(layout, { heat_number: layout.heat_number ?? "", certificate: layout.certificate ?? "" });
  const steel = new SteelTaken(layout, typed.values);
  const heat = () => changes(layout, typed.values, ["heat_number", "certificate"], []);
  const hasMarks = (/** @type {Layout} */ known) =>
    String(marked("rejected", known, typed)) !== String(known.rejected ?? []);

  const save = async () => {
    // The rejects are sent as a whole, so the marks are laid over those that are on record now.
    /** @type {Layout} */
    const now = await get(path);
    const changed = {
      ...heat(),
      stock_id: steel.other?.id,
      rejected: hasMarks(now) ? marked("rejected", now, typed) : undefined,
    };
    if (Object.values(changed).every((value) => value === undefined))
      return floor.reload(news("warning", t("Nothing was changed, so nothing was saved.")));
    if (!(await sendConfirming("PATCH", path, changed))) return;
    typed.drop();
    await floor.reload(news("good", t("The correction is saved.")));
  };
  const fields = [
    textField(t("Heat number"), typed.values, "heat_number"),
    textField(t("Certificate"), typed.values, "certificate"),
    partPicker("rejected", layout, floor.plates, typed),
    steel.search(),
    submitButton(t("Save"), "wide"),
  ];
  return h(
    "details",
    { open: Object.keys(heat()).length > 0 || hasMarks(layout) },
    h("summary", {}, t("Correct the cut")),
    typed.from(form(save, fields)),
    undoButton(entry, t("Take the cut back"), floor),
  );
}

/** @param {Entry} entry @param {Floor} floor */
export function giveUpButton({ layout }, floor) {
  return action(t("Give up this plate"), async () => {
    if (!(await confirmed(t("Give up this plate, and let its parts wait again?"), t("Give up this plate")))) return;
    await send("POST", `/layouts/${layout.id}/discard`);
    await floor.reload();
  });
}
