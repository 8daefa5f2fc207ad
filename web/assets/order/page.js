// The form for a new order or quote.

import { list, may, Problem, send } from "../api.js";
import { boxOf } from "../drawing/paths.js";
import { button, card, fill, h, heading } from "../elements.js";
import {
  checkField,
  choiceField,
  dateField,
  form,
  freshKey,
  gradeFields,
  numberField,
  showRemark,
  submitButton,
  textField,
  texts,
} from "../forms.js";
import { grade, size, t } from "../language.js";
import { dropDraft, keepDraft, newPlate, openDraft, orderOf, shapeOf } from "./draft.js";
import { addFiles, newValues, rereadLists } from "./files.js";
import { partRow, plateRow } from "./rows.js";
import { openHints, sourceRow } from "./source.js";

/** @param {HTMLElement} main */
export async function orderPage(main) {
  if (!may("erp")) throw new Error(t("Your key may not submit orders. That takes an erp or admin key."));
  /** @type {List<Plate>} */
  const catalogue = await list("/plates");
  fill(main, heading(t("New order"), null), new OrderForm(catalogue.items).element);
}

class OrderForm {
  #files = h("div");
  #parts = h("div");
  #allParts = this.#gradeForAll();
  #plates = h("div");
  #verdict = h("p", { className: "notice", role: "status" });
  /** For each of the last order's own plates, its row. @type {number[]} */
  #plateRows = [];
  #keyFor = freshKey();
  /** The order whose warnings the user has seen. */
  #warnedOf = "";

  /** @param {Plate[]} catalogue */
  constructor(catalogue) {
    this.catalogue = catalogue;
    this.draft = openDraft(catalogue.length > 0);
    const { settings } = this.draft;
    for (const plate of catalogue) this.draft.catalogue[`plate ${plate.id}`] ??= true;
    const offered = catalogue.map((plate) =>
      checkField(`${plate.id}: ${grade(plate)}, ${size(boxOf(plate))}`, this.draft.catalogue, `plate ${plate.id}`),
    );
    const adders = [
      button(t("Add a rectangle"), () => this.#addPart("rectangle", t("rectangle"))),
      button(t("Add a disc"), () => this.#addPart("disc", t("disc"))),
    ];
    const addPlate = () => this.#change(() => this.draft.plates.push(newPlate()));
    this.cards = {
      items: card(
        t("Parts"),
        this.#dropZone(),
        this.#files,
        this.#allParts,
        this.#parts,
        h("div", "actions", ...adders),
      ),
      plates: card(t("Plates"), h("div", "choices", ...offered), this.#plates, button(t("Add a plate"), addPlate)),
      settings: card(t("Cutting"), ...settingFields(settings)),
    };
    this.quoteButton = submitButton(t("Quote only"), "");
    const reference = h(
      "div",
      "fields roomy",
      textField(t("Reference"), settings, "reference"),
      textField(t("Customer"), settings, "customer"),
      dateField(t("Due"), settings, "due"),
      ...this.#poolFields(),
    );
    const buttons = h("div", "actions", submitButton(t("Submit order")), this.quoteButton);
    this.element = form(
      (submitter) => this.#submit(submitter === this.quoteButton),
      [reference, ...Object.values(this.cards), this.#verdict, buttons],
      (fault) => this.#place(fault, "fault"),
    );
    this.element.oninput = () => keepDraft(this.draft);
    // An order takes steel, so Enter in a field does not submit it.
    this.element.onkeydown = (event) => {
      if (event.key === "Enter" && event.target instanceof HTMLInputElement && event.target.type !== "file")
        event.preventDefault();
    };
    this.#showRows();
  }

  #poolFields() {
    const { settings } = this.draft;
    const pool = checkField(t("Send to the pool"), settings, "pool");
    const dates = choiceField(t("Dates in cut lists"), settings, "dates", [
      ["", t("automatic")],
      ["dmy", t("Day first")],
      ["mdy", t("Month first")],
    ]);
    dates.hidden = !settings.pool;
    for (const field of [pool, dates])
      field.onchange = () => {
        dates.hidden = !settings.pool;
        this.#change(() => rereadLists(this.draft));
      };
    return [pool, dates];
  }

  /** Most drawings state no thickness or material, and a batch of them shares both. */
  #gradeForAll() {
    const values = {};
    const apply = () => {
      for (const row of this.draft.rows) Object.assign(row.values, texts(values, "thickness", "material"));
    };
    return h(
      "div",
      "fields for-all",
      ...gradeFields(values),
      button(t("Apply to all parts"), () => this.#change(apply)),
    );
  }

  #dropZone() {
    const input = h("input", { type: "file", multiple: true });
    const hint = h("span", "quiet", t("DXF, SVG or NC1 drawings, and CSV, XLSX, XLS or ODS cut lists"));
    const zone = h("label", "drop", input, h("strong", {}, t("Drop files here, or choose them")), hint);
    const take = async (/** @type {FileList | null | undefined} */ files) => {
      zone.ariaBusy = "true";
      await this.#change(() => addFiles(this.draft, [...(files ?? [])]));
      zone.ariaBusy = null;
      input.value = "";
    };
    input.onchange = () => take(input.files);
    document.ondragover = (event) => event.preventDefault();
    document.ondrop = (event) => {
      event.preventDefault();
      take(event.dataTransfer?.files);
    };
    return zone;
  }

  /** @param {"rectangle" | "disc"} kind @param {string} name */
  async #addPart(kind, name) {
    await this.#change(() => this.draft.rows.push({ kind, values: newValues(this.draft, name) }));
    this.#parts.lastElementChild?.querySelector("input")?.select();
  }

  /** @param {() => unknown} edit */
  async #change(edit) {
    await edit();
    keepDraft(this.draft);
    this.#showRows();
  }

  #showRows() {
    const { draft } = this;
    this.#allParts.hidden = draft.rows.length < 2;
    const change = (/** @type {() => unknown} */ edit) => () => this.#change(edit);
    fill(this.#files, ...draft.sources.map((source) => sourceRow(draft, source, (edit) => this.#change(edit))));
    fill(
      this.#parts,
      ...draft.rows.map((row, index) =>
        partRow(
          draft,
          row,
          index,
          change(() => draft.rows.splice(index, 1)),
        ),
      ),
    );
    fill(
      this.#plates,
      ...draft.plates.map((values, index) =>
        plateRow(
          values,
          change(() => draft.plates.splice(index, 1)),
        ),
      ),
    );
  }

  /** @param {Remark} remark @param {"fault" | "warning"} kind */
  #place({ pointer, detail }, kind) {
    const [, section = "", index = "", name = ""] = pointer.split("/");
    if (section === "items")
      showRemark(this.#parts.children[Number.parseInt(index, 10)] ?? this.cards.items, name, detail, kind);
    else if (section === "plates")
      showRemark(
        this.#plates.children[this.#plateRows[Number.parseInt(index, 10)]] ?? this.cards.plates,
        name,
        detail,
        kind,
      );
    else showRemark(this.element, index || section, detail, kind);
  }

  /** The first press of a doubtful order shows its warnings, and the second sends it. @param {boolean} quote */
  async #submit(quote) {
    const { order, plateRows, hasPlates } = orderOf(this.draft, this.catalogue, quote);
    const text = JSON.stringify(order);
    this.#plateRows = plateRows;
    this.#verdict.textContent = "";
    if (this.draft.rows.some((row) => !shapeOf(this.draft, row)))
      throw new Error(t("Some drawings are still missing."));
    if (!hasPlates && !order.pool)
      throw new Problem(422, "", [{ pointer: "/plates", detail: t("Choose or add a plate.") }]);
    /** @type {{warnings: Remark[]}} */
    const { warnings } = this.#warnedOf === text ? { warnings: [] } : await send("POST", "/orders/validate", order);
    const isDoubted = (/** @type {import("./draft.js").Source} */ source) =>
      source.fault || source.decisions?.length || openHints(this.draft, source).length;
    if (warnings.length || (this.#warnedOf !== text && this.draft.sources.some(isDoubted))) {
      for (const warning of warnings) this.#place(warning, "warning");
      this.#warnedOf = text;
      this.#verdict.textContent = t("There are warnings above. Press again to go ahead all the same.");
      return;
    }
    /** @type {Job | Order & {orders: OrderSummary[]}} */
    const made = await send("POST", "/orders", order, this.#keyFor(order));
    dropDraft();
    if ("orders" in made) location.assign(made.orders.length > 1 ? "/pool" : `/orders/${made.id}`);
    else location.assign(`/jobs/${made.id}#new`);
  }
}

/** @param {import("../forms.js").Values} settings */
function settingFields(settings) {
  const fields = [
    numberField(t("Kerf (mm)"), settings, "kerf", "0"),
    numberField(t("Kerf per mm of thickness"), settings, "kerf_per_thickness", "0"),
    numberField(t("Gap between parts (mm)"), settings, "gap", "0"),
    numberField(t("Edge margin (mm)"), settings, "margin", "0"),
    numberField(t("Least leftover width (mm)"), settings, "min_width", "200"),
    numberField(t("Least leftover height (mm)"), settings, "min_height", "200"),
    numberField(t("Time limit (s)"), settings, "time_limit_s", t("automatic")),
  ];
  const choices = [
    checkField(t("Nest parts in other parts' holes"), settings, "part_in_part"),
    checkField(t("Use leftovers in stock first"), settings, "use"),
  ];
  return [h("div", "fields roomy", ...fields), h("div", "choices", ...choices)];
}
