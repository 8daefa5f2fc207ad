// The form for a new order or quote.

import { get, list, may, Problem, poll, send } from "../api.js";
import { button, confirmed, fill, h, heading, link } from "../elements.js";
import { form, showRemark, submitButton } from "../forms.js";
import { t } from "../language.js";
import { storedMachines } from "../machine-choice.js";
import { dropDraft, keepDraft, openDraft } from "./draft.js";
import { leaveFor, mayHaveArrived, Once } from "./once.js";
import { PartsCard } from "./parts.js";
import { PlatesCard } from "./plates.js";
import { orderOf } from "./request.js";
import { askingQuestions, isSentDespite } from "./review.js";
import { cuttingCard, termsFields } from "./settings.js";
import { faultText } from "./wording.js";

const CATALOGUE_PAUSE = 10_000;

/** @param {HTMLElement} main */
export async function orderPage(main) {
  if (!may("erp")) throw new Error(t("Your key may not submit orders. That takes an erp or admin key."));
  /** @type {[List<Plate>, List<StockPlate>, StoredMachine[]]} */
  const [catalogue, stock, machines] = await Promise.all([
    list("/plates"),
    get("/stock", { status: "available", limit: 1 }),
    storedMachines(),
  ]);
  const orderForm = new OrderForm(catalogue.items, stock.items.length > 0, machines);
  const clear = button(t("Clear the form"), () => orderForm.clear());

  // A failure to follow the catalogue goes unsaid, since a press reads it again.
  const unsaid = h("div", { hidden: true });
  fill(main, heading(t("New order"), null, clear), ...orderForm.notices(), orderForm.element, unsaid);
  poll(CATALOGUE_PAUSE, unsaid, () => orderForm.plates.refresh());
}

class OrderForm {
  #once = { order: new Once("order"), quote: new Once("quote") };
  #unkept = h("p", { className: "notice", role: "status" });
  #isOver = false;
  /** For each of the last order's own plates, its row. @type {number[]} */
  #plateRows = [];

  /** @param {Plate[]} catalogue @param {boolean} hasStock @param {StoredMachine[]} machines */
  constructor(catalogue, hasStock, machines) {
    this.hasStock = hasStock;
    this.draft = openDraft(catalogue.length > 0 || hasStock);
    const keep = () => this.#keep();
    this.parts = new PartsCard(this.draft, keep);
    this.plates = new PlatesCard(this.draft, catalogue, keep);

    const { settings } = this.draft;
    const quoteButton = submitButton(t("Quote only"), "");
    const buttons = h("div", "actions", submitButton(t("Submit order")), quoteButton);
    this.element = form(
      (submitter) => this.#submit(submitter === quoteButton),
      [termsFields(settings), this.parts.element, this.plates.element, cuttingCard(settings, machines), buttons],
      (fault) => this.#place({ ...fault, detail: faultText(fault) }, "fault"),
    );
    this.#listen();

    this.parts.reader.refresh();
    this.parts.show();
    this.plates.show();
  }

  #listen() {
    this.element.oninput = () => this.#keep();
    for (const type of ["change", "focusout"]) this.element.addEventListener(type, () => this.parts.reader.refresh());

    // An order takes steel, so Enter in a field does not submit it.
    this.element.onkeydown = (event) => {
      if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement) || event.target.type === "file") return;
      event.preventDefault();
      this.parts.reader.refresh();
    };
  }

  /** What the form has been through before this visit. */
  notices() {
    const { quoteId } = this.draft;
    const isUnanswered = Object.values(this.#once).some((once) => once.unanswered);
    const quote = link(`/jobs/${quoteId}#new`, t("Open the quote"));
    return [
      isUnanswered && h("p", "notice", mayHaveArrived()),
      quoteId && h("p", "notice", t("This is the form of your last quote."), " ", quote),
      this.#unkept,
    ];
  }

  async clear() {
    if (!(await confirmed(t("Remove all that is in this form?"), t("Clear the form")))) return;
    await this.#end();
    location.reload();
  }

  #keep() {
    if (this.#isOver) return;
    this.#unkept.textContent = keepDraft(this.draft) ? "" : t("This form is too large to be kept through a reload.");
  }

  async #end() {
    this.#isOver = true;
    for (const once of Object.values(this.#once)) once.forget();
    await dropDraft(this.draft);
  }

  /** @param {Remark} remark @param {"fault" | "warning"} kind */
  #place({ pointer, detail }, kind) {
    const [, section = "", member = "", name = ""] = pointer.split("/");
    const index = Number.parseInt(member, 10);
    if (section === "items") showRemark(this.parts.rowAt(index), name, detail, kind);
    else if (section === "plates") showRemark(this.plates.rowAt(this.#plateRows[index]), name, detail, kind);
    else showRemark(this.element, member || section, detail, kind);
  }

  /** The order that the form shows, if that is all that was dropped on it. @param {boolean} quote @param {Plate[]} catalogue */
  #order(quote, catalogue) {
    const [obstacle, place] = this.parts.obstacle() ?? [];
    if (obstacle && place) showRemark(place, "", obstacle, "fault");
    if (obstacle) throw new Error(obstacle);

    const { order, plateRows, hasPlates } = orderOf(this.draft, catalogue, quote);
    this.#plateRows = plateRows;
    const takesStock = this.hasStock && !order.plates;
    if (!hasPlates && !takesStock && !this.draft.settings.pool)
      throw new Problem(422, "", [{ pointer: "/plates", detail: t("Choose or add a plate.") }]);
    return order;
  }

  /** @param {boolean} quote */
  async #submit(quote) {
    if (!this.parts.obstacle()) await this.plates.refresh();
    const { catalogue } = this.plates;
    const order = this.#order(quote, catalogue);

    const doubts = await this.#doubts(order);
    if (doubts.length && !(await isSentDespite(doubts))) {
      this.element.querySelector(".warning")?.scrollIntoView({ block: "center" });
      return;
    }
    if (JSON.stringify(order) !== JSON.stringify(this.#order(quote, catalogue)))
      throw new Error(t("Nothing was sent: the form changed while it was being checked. Press again."));

    const notes = this.parts.notes();
    const items = notes.map((texts, index) => ({ ...order.items[index], notes: texts.length ? texts : undefined }));
    const once = this.#once[quote ? "quote" : "order"];
    /** @type {Job | Order & {orders: OrderSummary[]}} */
    const made = await askingQuestions((confirm) => once.post("/orders", { ...order, items, confirm }));
    if (quote) {
      this.draft.quoteId = made.id ?? undefined;
      this.#keep();
    } else await this.#end();
    if (!("orders" in made)) await leaveFor(`/jobs/${made.id}#new`);
    else await leaveFor(made.orders.length > 1 ? "/pool" : `/orders/${made.id}`);
  }

  /** Has the server check the order, and marks its warnings in the form. @param {{quote: boolean}} order */
  async #doubts(order) {
    /** @type {{warnings: Remark[]}} */
    const checked = await send("POST", "/orders/validate", { ...order, confirm: true });
    // The form says that empty clearances are automatic, and the plan will say what they came to.
    const warnings = checked.warnings.filter(({ code }) => code !== "default_clearances");
    for (const warning of warnings) this.#place(warning, "warning");
    const doubts = [...this.parts.doubts(), ...warnings.map(({ detail }) => ({ text: detail }))];

    /** @type {Job | undefined} */
    const quoted = this.draft.quoteId && !order.quote ? await get(`/jobs/${this.draft.quoteId}`) : undefined;
    const isAccepted = quoted?.plan && !["quote", "discarded"].includes(quoted.plan.status);
    const twice = { text: t("The quote of this form has been accepted, so its parts are already ordered.") };
    return isAccepted ? [twice, ...doubts] : doubts;
  }
}
