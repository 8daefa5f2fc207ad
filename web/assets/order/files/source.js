// A dropped file's row in the order form: how it was read, what is left to decide, and the settings that decide it.

import { button, h } from "../../elements.js";
import { choiceField, numberField, textField } from "../../forms.js";
import { exactly, millimetres, t } from "../../language.js";
import { redraw } from "../../view.js";
import { forgetContours, isFrom, liveRows } from "../draft.js";
import { note, removeButton } from "../rows.js";
import { columnChooser, unitChoices } from "./columns.js";
import { contourChooser } from "./contours.js";

/** @typedef {import("../draft.js").Source} Source */
/** @typedef {import("./reader.js").Reader} Reader */
/** @typedef {import("../../view.js").Piece} Piece */

/** The frame that `FileRow` fills. @param {() => void} remove */
export const fileFrame = (remove) => h("div", "row file", h("div", "fields"), removeButton(remove));

export class FileRow {
  /** @param {Reader} reader @param {Source} source */
  constructor(reader, source) {
    this.reader = reader;
    this.source = source;
    this.report = reader.reports.get(source);
    this.rows = reader.draft.rows.filter((row) => !row.isDormant && isFrom(row, source));
    this.liveRows = this.rows.filter((row) => !row.isRemoved);
    /** An NC1 file states its thickness, and has no units, layers or contours to choose. */
    this.statesAll = /\.(nc1?|dstv)$/i.test(source.name);
  }

  /** Why nothing can be ordered while the file is in the form. */
  get faults() {
    if (this.report === null) return [t("The browser cannot read this file, or no longer has it. Drop it again.")];
    return this.report?.faults ?? [];
  }

  /** Why the wrong thing may be cut. */
  get doubts() {
    return [...this.#warnings(), ...(this.hasHints ? [this.#offer()] : [])];
  }

  /** What stays with the order and its papers: the doubts that the user has seen, and what is not made. */
  get notes() {
    const isRemoved = this.rows.length > 0 && !this.liveRows.length;
    const omissions = isRemoved ? [] : (this.report?.omissions ?? []);
    return [...this.doubts, ...omissions].map((text) => `${this.source.name}: ${text}`);
  }

  get hasHints() {
    return this.#hints().length > 0;
  }

  /** A drawing that was read without a word, and that the user has not touched. */
  get isPlain() {
    const isTouched = Object.values(this.source.values).some(Boolean) || this.liveRows.length < this.rows.length;
    return !(this.report?.is_cut_list || isTouched || this.faults.length || this.notes.length);
  }

  #warnings() {
    const { reader, report } = this;
    if (!report || (this.rows.length && !this.liveRows.length)) return [];
    const hasList = liveRows(reader.draft).some((row) => row.origin?.list);
    const isUnlisted = !report.is_cut_list && this.liveRows.length > 0 && hasList;
    const unlisted = isUnlisted ? [t("No cut list names this drawing, so it has a row of its own.")] : [];
    return [...report.decisions, ...unlisted];
  }

  /** What the file's name or its text suggests, and its rows do not have. */
  #hints() {
    const hints = this.statesAll
      ? []
      : Object.entries({ ...this.report?.text_suggests, ...this.report?.name_suggests });
    return hints.filter(([name, value]) => this.liveRows.some((row) => !agrees(row.values[name], value ?? "")));
  }

  #offer() {
    const hints = this.#hints();
    const words = hints.map(([name, value]) => {
      if (name === "thickness") return t("thickness {}", millimetres(Number(value)));
      return name === "quantity" ? t("quantity {}", String(value)) : t("material {}", String(value));
    });
    const isInName = hints.every(([name]) => Object.hasOwn(this.report?.name_suggests ?? {}, name));
    return t(isInName ? "The file's name suggests: {}." : "The drawing suggests: {}.", words.join("; "));
  }

  /** @param {Element} frame @param {() => void} changed to be called after an edit of the draft */
  show(frame, changed) {
    const { source, report } = this;
    const name = h("div", "file-name", h("strong", {}, source.name), h("span", "quiet", this.#reading()));
    const removed = this.rows.length - this.liveRows.length;
    const again = () => new FileRow(this.reader, source);
    const act = (/** @type {string} */ text, /** @type {() => void} */ edit) =>
      button(text, () => {
        edit();
        changed();
      });
    const use = () => act(t("Use it"), () => again().useHints());
    const restore = () => act(t("Bring back"), () => again().#restoreRows());

    const canChoose = report && !this.statesAll;
    redraw(
      frame.children[0],
      name,
      ...(canChoose ? this.#settingFields(report) : []),
      ...this.faults.map((fault) => note("fault", fault)),
      ...this.#warnings().map((warning) => note("warning", warning)),
      ...[...(report?.omissions ?? []), ...(report?.remarks ?? [])].map((remark) => note("quiet", remark)),
      source.isRevision && note("quiet", t("It has replaced the earlier file of this name.")),
      this.hasHints && h("p", "note warning offer", this.#offer(), use()),
      removed > 0 && h("p", "note quiet offer", t("Rows removed: {}.", removed), restore()),
      canChoose && report.readings.length < 2 && this.#chooser(report, changed),
    );
  }

  useHints() {
    for (const [name, value] of this.#hints()) for (const row of this.liveRows) row.values[name] = String(value);
  }

  #restoreRows() {
    for (const row of this.rows) row.isRemoved = false;
  }

  #reading() {
    const { report } = this;
    if (report === undefined) return this.reader.failure ? "" : t("Reading…");
    if (report?.is_cut_list) return t("Cut list");
    const read = report?.readings.filter((reading) => reading.units) ?? [];
    const parts = read.reduce((sum, reading) => sum + reading.parts, 0);
    const units = [...new Set(read.map((reading) => reading.units))].join(", ");
    return parts ? t("Parts: {}. Read in {}.", parts, units) : "";
  }

  /** A cut list's own units and layers come before the file's. @param {FileReport} report @returns {Piece[]} */
  #settingFields({ is_cut_list, readings }) {
    const { values } = this.source;
    const units = unitChoices();
    if (is_cut_list) return [{ key: "list_units", build: () => choiceField(t("Units"), values, "list_units", units) }];

    /** @param {string} label @param {(reading: FileReport["readings"][number]) => unknown} ofRow @param {() => Element} build */
    const unlessListed = (label, ofRow, build) => {
      const isListed = readings.length > 0 && readings.every(ofRow);
      const listed = () => textField(label, { listed: t("as in the list") }, "listed", { readOnly: true });
      return { key: label, state: () => isListed, build: isListed ? listed : build };
    };
    const unitsField = () => choiceField(t("Units"), values, "units", units);
    const layersField = () => this.#renumbering(textField(t("Layers to cut"), values, "layers", automatic()));
    return [
      unlessListed(t("Units"), (reading) => reading.row_units, unitsField),
      unlessListed(t("Layers to cut"), (reading) => reading.row_layers.length, layersField),
      { key: "scale", build: () => textField(t("Scale"), values, "scale", { placeholder: "1:1" }) },
    ];
  }

  /** @param {HTMLElement} field one whose setting changes the contours' numbers */
  #renumbering(field) {
    field.addEventListener("input", () => forgetContours(this.source));
    return field;
  }

  /** @param {FileReport} report @param {() => void} changed @returns {Piece} */
  #chooser({ is_cut_list }, changed) {
    const { reader, source } = this;
    const build = () => {
      const summary = h("summary", {}, is_cut_list ? t("Sheets and columns") : t("Contours"));
      const details = h("details", { className: "chooser", open: Boolean(source.isOpen) }, summary);
      details.ontoggle = () => {
        source.isOpen = details.open;
        reader.preview(source);
      };
      if (!is_cut_list) details.append(this.#finerSettings());

      const shown = reader.previews.get(source);
      if (shown)
        details.append(
          "columns" in shown ? columnChooser(source.values, shown) : contourChooser(source, shown, changed),
        );
      return details;
    };
    return { key: "chooser", state: () => reader.previews.get(source), build };
  }

  #finerSettings() {
    const { values } = this.source;
    const fields = [
      textField(t("Layers to engrave"), values, "mark_layers", automatic()),
      textField(t("Colours to cut"), values, "cut_colours", automatic()),
      textField(t("Colours to engrave"), values, "mark_colours"),
      numberField(t("Gaps to close (mm)"), values, "tolerance", exactly(0.1)),
    ];
    return this.#renumbering(h("div", "fields roomy", ...fields));
  }
}

const automatic = () => ({ placeholder: t("automatic") });

/** A steel's name may be longer on either side, as `ASTM A36` is. @param {unknown} typed @param {string | number} hint */
function agrees(typed, hint) {
  if (typeof hint === "number") return Number(typed) === hint;
  const [one, other] = [typed ?? "", hint].map((name) => String(name).replace(/\W/g, "").toLowerCase());
  return one !== "" && (one.includes(other) || other.includes(one));
}
