// The editor of a planned plate. The server judges each change, and nothing is stored until Save.

import { announce } from "../../answers.js";
import { get, list, may, messageOf, Problem, send } from "../../api.js";
import { boxOf, outlineOf } from "../../drawing/paths.js";
import { applyAppearance, crossOut, kindOf, outlined, sceneOf } from "../../drawing/scene.js";
import { Viewer } from "../../drawing/viewer.js";
import { button, card, facts, fill, h, heading, link } from "../../elements.js";
import { action, texts } from "../../forms.js";
import { day, duration, grade, kilograms, number, percent, planName, size, t } from "../../language.js";
import { storedMachines } from "../../machine-choice.js";
import { leaveFor, Once } from "../../order/once.js";
import { lostSavings } from "../floor/savings.js";
import { freePieces, machineChoice, pieceChoice } from "./choices.js";
import { Draft } from "./draft.js";
import { Handling } from "./handling.js";

/** @typedef {import("./draft.js").Part} Part */
/** @typedef {import("./draft.js").Supply} Supply */
/** @typedef {{layout: LayoutOfPlan, plan: Plan, order: Order, candidates: WaitingPart[], machines: StoredMachine[], pieces: import("./choices.js").Piece[], appearance: Appearance}} Records */

const [CHOSEN_COLOUR, KEPT_COLOUR] = ["#1f5fb0", "#1c2530"];

/** @param {HTMLElement} main @param {string} id */
export async function editorPage(main, id) {
  if (!may("erp")) throw new Error(t("Your key may not change a plan. That takes an erp or admin key."));
  /** @type {LayoutOfPlan} */
  const layout = await get(`/layouts/${id}`);
  // The plate's own page says what has become of it.
  if (layout.status !== "planned" || layout.started_at) return location.replace(`/plans/${layout.plan_id}#${id}`);

  const [plan, order, waiting, machines, pieces, appearance] = await Promise.all([
    get(`/plans/${layout.plan_id}`),
    get(`/orders/${layout.order_id}`),
    list(`/layouts/${id}/candidates`),
    storedMachines(),
    freePieces(layout),
    get(`/layouts/${id}/appearance`),
  ]);
  new Editor({ layout, plan, order, candidates: waiting.items, machines, pieces, appearance }).show(main);
}

class Editor {
  #viewer = new Viewer();
  #figures = h("div", { ariaLive: "polite" });
  #faults = h("div", "stack");
  #tray = h("ul", "tray");
  #subtitle = h("span", "quiet");
  /** What was chosen in place of the plan's. */
  #choice = { machine: "", stock_id: "" };
  /** The plate in the picture, and the clearances that a part slides to. @type {import("./draft.js").Bounds} */
  #bounds;
  /** The last answer of the server, and the parts that it is about. @type {{parts: Part[], layout?: Layout | null, errors: Remark[]}} */
  #judged;
  /** The parts, and the choice as JSON, that the server was last asked about. @type {[Part[], string]} */
  #asked;
  #isAsking = false;
  #isSaved = false;
  /** @type {Map<Supply, import("../../drawing/scene.js").Kind>} */
  #kinds;
  #records;
  #draft;
  #handling;

  /** @param {Records} records */
  constructor(records) {
    const { layout, plan } = records;
    const supplies = suppliesOf(records);
    const own = new Map(supplies.filter(({ names }) => !names.order_id).map((supply) => [supply.item.id, supply]));
    const parts = layout.placements.map(({ item_id, ...pose }) => ({
      ...pose,
      supply: /** @type {Supply} */ (own.get(item_id)),
      isKept: false,
    }));
    const group = plan.groups.find((it) => it.layouts.some(({ id }) => id === layout.id)) ?? plan.groups[0];

    this.#records = records;
    this.#kinds = new Map(supplies.map((supply, index) => [supply, kindOf(supply.item, index)]));
    this.machine = group.machine ?? plan.machine;
    this.#bounds = {
      plate: layout.plate,
      spacing: group.spacing,
      margin: group.margin,
      part_in_part: group.part_in_part,
    };
    this.#draft = new Draft(this.#bounds, parts);
    this.#handling = new Handling(this.#draft, () => this.#changed());
    this.#judged = { parts, layout, errors: [] };
    this.#asked = [parts, JSON.stringify(this.#choice)];
    this.stored = parts;
  }

  /** @param {HTMLElement} main */
  show(main) {
    const { layout, machines, pieces } = this.#records;
    const top = heading(
      this.#title(),
      this.#subtitle,
      link(`/plans/${layout.plan_id}#${layout.id}`, t("Go back"), "button"),
      action(t("Keep these and nest the rest"), () => this.#nestTheRest()),
      action(t("Save"), () => this.#save(), "primary"),
    );
    const keys = t(
      "Drag a part. With the keys: N takes the next part, and the arrows move it, with Shift until it touches. R turns it, M mirrors it, K keeps it and Delete takes it off.",
    );
    const picture = h("section", "card", this.#handling.buttons(), this.#viewer.element, h("p", "quiet", keys));
    const fields = [machineChoice(this.#choice, this.machine, machines), pieceChoice(this.#choice, pieces)];
    const choices = h("div", { className: "stack", oninput: () => this.#changed() }, ...fields);
    const side = h(
      "div",
      "stack",
      card(t("Plate"), choices, this.#figures, this.#faults),
      card(t("Parts that wait"), this.#tray),
    );
    fill(main, top, h("div", "columns editor", picture, side));

    this.#viewer.handler = this.#handling;
    this.#showPlate();
    this.#showTray();
    this.#showJudgement();
    addEventListener("beforeunload", (event) => this.#isChanged() && !this.#isSaved && event.preventDefault());
  }

  #title() {
    const { layout } = this.#records;
    return `${planName(layout.reference, layout.plan_id)} · ${t("Plate {}", layout.number)}`;
  }

  #showPlate() {
    this.#subtitle.textContent = `${grade(this.#records.layout)} · ${size(this.#bounds.plate)}`;
    this.#viewer.show(this.#scene(), this.#title());
  }

  /** Takes the plate and the clearances that the server has worked out for the choice. @param {import("./draft.js").Bounds} bounds */
  #rebound(bounds) {
    const isOtherPlate = JSON.stringify(outlineOf(bounds.plate)) !== JSON.stringify(outlineOf(this.#bounds.plate));
    this.#bounds = bounds;
    this.#draft.rebound(bounds);
    if (isOtherPlate) this.#showPlate();
  }

  #isChanged() {
    const { parts } = this.#draft;
    return (
      Object.values(this.#choice).some(Boolean) ||
      JSON.stringify(parts.map(placementOf)) !== JSON.stringify(this.stored.map(placementOf))
    );
  }

  #changed() {
    this.#paint();
    if (this.#tray.dataset.parts !== String(this.#draft.parts.length)) this.#showTray();
    this.#ask();
  }

  /** Leftovers and crop lines show only while they are those of the parts as they lie. */
  #scene() {
    const { parts } = this.#draft;
    const judged = this.#judged.parts === parts ? this.#judged.layout : undefined;
    const kinds = parts.map(
      (part) => /** @type {import("../../drawing/scene.js").Kind} */ (this.#kinds.get(part.supply)),
    );
    const placements = parts.map((part, index) => ({ ...part, item_id: String(index) }));
    const layout = {
      ...this.#records.layout,
      plate: this.#bounds.plate,
      placements,
      leftovers: judged?.leftovers ?? [],
      crop_lines: judged?.crop_lines ?? [],
    };
    const scene = sceneOf(layout, (index) => kinds[Number(index)]);
    for (const piece of scene.pieces) {
      // The server has chosen colours and labels only for the items that were on the plate.
      const { names } = parts[piece.placement ?? -1]?.supply ?? {};
      piece.itemId = names?.order_id ? undefined : names?.item_id;
    }
    applyAppearance(scene, { ...this.#records.appearance, leftovers: [] });
    return scene;
  }

  #paint() {
    const { parts } = this.#draft;
    const indices = (/** @type {(part: Part) => boolean} */ isOne) =>
      new Set([...parts.keys()].filter((index) => isOne(parts[index])));
    const faulty = new Set(this.#judged.errors.map((fault) => this.#partOf(fault)));
    this.#viewer.update(this.#scene(), [
      crossOut(indices((part) => faulty.has(part))),
      outlined(
        indices((part) => part.isKept),
        KEPT_COLOUR,
        2.5,
      ),
      outlined(new Set([this.#handling.chosen]), CHOSEN_COLOUR, 4),
    ]);
  }

  /** @param {Remark} fault @returns {Part | undefined} */
  #partOf({ pointer }) {
    const [, field, index] = pointer.split("/");
    return field === "placements" ? this.#judged.parts[Number(index)] : undefined;
  }

  /** One request at a time. What changes meanwhile is asked about when it has been answered. */
  async #ask() {
    const { parts } = this.#draft;
    const choice = JSON.stringify(this.#choice);
    if (this.#isAsking || (this.#asked[0] === parts && this.#asked[1] === choice)) return;
    this.#asked = [parts, choice];
    this.#isAsking = true;
    this.#figures.ariaBusy = "true";
    try {
      /** @type {Judgement} */
      const judgement = await send("POST", `/layouts/${this.#records.layout.id}/check`, this.#body(parts));
      this.#judged = { ...judgement, parts };
      if (judgement.bounds && JSON.stringify(judgement.bounds) !== JSON.stringify(this.#bounds))
        this.#rebound(judgement.bounds);
    } catch (error) {
      const faults = error instanceof Problem ? error.faults : [];
      this.#judged = { parts, errors: faults.length ? faults : [{ pointer: "", detail: messageOf(error) }] };
    }
    this.#isAsking = false;
    this.#figures.ariaBusy = null;
    this.#showJudgement();
    this.#changed();
  }

  #showJudgement() {
    const { parts, layout, errors } = this.#judged;
    const figures = facts([
      [t("Parts"), number(parts.length)],
      [t("Spacing"), `${number(this.#bounds.spacing, 2)} mm`],
      [t("Utilization"), percent(layout?.utilization)],
      [t("Leftovers"), layout ? kilograms(layout.figures.leftovers_kg) : "–"],
      [t("Scrap"), layout ? kilograms(layout.figures.scrap_kg) : "–"],
      [t("Cutting time"), duration(layout?.cutting_s)],
    ]);
    const lost = layout ? lostSavings(this.#records.layout.figures, layout.figures) : [];
    fill(this.#figures, figures, ...lost.map((sentence) => h("p", "remark warning", sentence)));
    fill(
      this.#faults,
      ...[...new Set(errors.map(({ detail }) => detail))].map((detail) => h("p", "remark fault", detail)),
    );
  }

  /** The parts that were taken off, and those of the lines that wait. */
  #showTray() {
    const { parts } = this.#draft;
    const rows = [...this.#kinds].flatMap(([supply, kind]) => {
      const left = supply.copies - parts.filter((part) => part.supply === supply).length;
      const add = button(t("Add"), () => this.#handling.add(supply));
      add.ariaLabel = `${t("Add")} ${kind.name}`;
      const about = [size(boxOf(supply.item)), supply.item.due && day(supply.item.due)].filter(Boolean).join(" · ");
      return left > 0
        ? [
            h(
              "li",
              {},
              h("span", "lines", h("strong", {}, `${number(left)} × ${kind.name}`), h("span", "quiet", about)),
              add,
            ),
          ]
        : [];
    });
    fill(this.#tray, ...(rows.length ? rows : [h("li", "quiet", t("No part of this steel waits."))]));
    this.#tray.dataset.parts = String(parts.length);
  }

  /** @param {Part[]} parts */
  #body(parts) {
    return { placements: parts.map(placementOf), ...texts(this.#choice, "machine", "stock_id") };
  }

  /** @param {Part[]} parts @returns {Promise<LayoutOfPlan>} */
  async #revise(parts) {
    const successor = await send("POST", `/layouts/${this.#records.layout.id}/revise`, this.#body(parts));
    this.#isSaved = true;
    return successor;
  }

  async #save() {
    if (!this.#isChanged()) return announce("warning", t("Nothing was changed, so nothing was saved."));
    const successor = await this.#revise(this.#draft.parts);
    await leaveFor(`/plans/${successor.plan_id}#${successor.id}`);
  }

  async #nestTheRest() {
    const { layout, machines } = this.#records;
    const kept = this.#draft.parts.filter((part) => part.isKept);
    if (!kept.length)
      return announce("warning", t("No part is kept yet. Move a part, or choose it and press “Keep or release”."));

    const owners = [...this.stored, ...this.#draft.parts].map(
      ({ supply }) => supply.item.source?.order_id ?? layout.order_id,
    );
    const machine = this.#choice.machine || machines.find(({ id }) => id === this.machine)?.id;
    const successor = await this.#revise(kept);
    const { thickness, material, reference } = layout;
    const request = {
      top_up: [successor.id],
      order_ids: [...new Set(owners)],
      thickness,
      material,
      machine,
      reference,
    };
    try {
      /** @type {Job} */
      const job = await new Once(`rest of ${successor.id}`).post("/jobs", request);
      await leaveFor(`/jobs/${job.id}#new`);
    } catch (error) {
      const saved = link(`/layouts/${successor.id}`, t("Open the plan"));
      announce("warning", t("The kept parts are saved, and nothing more was nested:"), ` ${messageOf(error)} `, saved);
    }
  }
}

/** @param {Part} part */
const placementOf = ({ supply, x, y, rotation, mirrored }) => ({ ...supply.names, x, y, rotation, mirrored });

/** The items that are on the plate, and then those that wait. @param {Records} records @returns {Supply[]} */
function suppliesOf({ layout, order, candidates }) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const { item_id } of layout.placements) counts.set(item_id, (counts.get(item_id) ?? 0) + 1);
  const own = order.items.flatMap((item) => {
    const copies = counts.get(item.id);
    return copies ? [{ item, names: { item_id: item.id }, copies }] : [];
  });

  const waiting = candidates.map(({ order_id, item_id, reference, customer, due, waiting, item }) => ({
    item: { ...item, due, source: { order_id, item_id, reference, customer } },
    names: { order_id, item_id },
    copies: waiting,
  }));
  return [...own, ...waiting];
}
