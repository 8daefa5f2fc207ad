// The order form's card of files and parts.

import { button, card, h } from "../elements.js";
import { checkNumbers, clearRemarks, gradeFields, texts } from "../forms.js";
import { number, t } from "../language.js";
import { redraw } from "../view.js";
import { addFiles, addRow, liveRows, removeFile, removeRow } from "./draft.js";
import { DropZone } from "./files/drop-zone.js";
import { Reader } from "./files/reader.js";
import { FileRow, fileFrame } from "./files/source.js";
import { doubtsOfPart, partFrame, showPart } from "./rows.js";

/** Among more files than this, those that need no look are folded away. */
const FEW_FILES = 8;
/** Of one item, as the API takes them. */
const MOST_NOTES = 300;

export class PartsCard {
  #files = h("div");
  /** Those that were unfolded or needed a look, which stay in sight. @type {WeakSet<import("./draft.js").Source>} */
  #inSight = new WeakSet();
  #failure = h("div");
  #parts = h("div");
  #total = h("span", "quiet total");
  #forAll = this.#gradeForAll();
  #zone = new DropZone((files) => this.#edit(() => addFiles(this.draft, files)));

  /** @param {import("./draft.js").Draft} draft @param {() => void} keep stores the draft */
  constructor(draft, keep) {
    this.draft = draft;
    this.keep = keep;
    const showProgress = (/** @type {number} */ share) => this.#zone.showReading(draft.sources.length, share);
    this.reader = new Reader(draft, () => this.show(), showProgress);

    const adders = [
      button(t("Add a rectangle"), () => this.#add("rectangle", t("rectangle"))),
      button(t("Add a disc"), () => this.#add("disc", t("disc"))),
    ];
    const foot = h("div", "actions", ...adders, this.#total);
    this.element = card(t("Parts"), this.#zone.element, this.#failure, this.#files, this.#forAll, this.#parts, foot);
    this.#parts.oninput = (event) => this.#showTyped(event.target);
  }

  /** The element of the order's item `index`. @param {number} index */
  rowAt(index) {
    return this.#parts.children[index] ?? this.element;
  }

  /** What keeps the form from being the whole of what was dropped, and where it shows. @returns {[string, Element | null] | undefined} */
  obstacle() {
    const { reader } = this;
    reader.refresh();
    if (reader.isBusy)
      return [t("Nothing was sent: the files were still being read. Check the parts, then press again."), null];
    if (reader.failure) return [t("Nothing was sent: the files could not be read."), this.#failure];

    const refused = this.#fileRows().filter((file) => file.faults.length);
    const names = refused.map((file) => file.source.name).join(", ");
    const firstFault = this.element.querySelector(".fields:has(> .note.fault)");
    if (names) return [t("Nothing was sent. Mend or remove the refused files: {}", names), firstFault];
    if (liveRows(this.draft).some((row) => row.awaits))
      return [t("Nothing was sent. Add the missing drawings, or remove their rows."), firstFault];
    return undefined;
  }

  /** Why the wrong thing may be cut. @returns {import("./review.js").Doubt[]} */
  doubts() {
    const ofFiles = this.#fileRows().flatMap((file) => file.doubts.map((text) => ({ about: file.source.name, text })));
    const ofParts = liveRows(this.draft).flatMap((row) =>
      doubtsOfPart(row).map((text) => ({ about: String(row.values.id), text })),
    );
    return [...ofFiles, ...ofParts];
  }

  /** For each of the order's items, what is to stay with it. A list's notes and a beam's go with the first that fits. */
  notes() {
    const rows = liveRows(this.draft);
    const notes = rows.map(() => /** @type {string[]} */ ([]));
    for (const file of this.#fileRows()) {
      const { name } = file.source;
      const drawn = [...rows.keys()].filter((index) => rows[index].origin?.drawing === name);
      const first = Math.max(
        0,
        rows.findIndex((row) => row.origin?.list === name),
      );
      for (const index of drawn.length ? drawn : [first]) notes[index]?.push(...file.notes);
    }
    return notes.map((texts) => texts.slice(0, MOST_NOTES));
  }

  #fileRows() {
    return this.draft.sources.map((source) => new FileRow(this.reader, source));
  }

  show() {
    const { draft, reader } = this;
    if (!reader.isBusy && this.#zone.element.ariaBusy) {
      this.#zone.showIdle();
      // They were about the rows as they were before this reading.
      clearRemarks(this.element);
    }

    const retry = button(t("Try again"), () => reader.retry());
    const failure = h("p", { className: "notice fault offer", role: "alert" }, reader.failure, retry);
    redraw(this.#failure, Boolean(reader.failure) && failure);
    this.#showFiles();

    const rows = liveRows(draft);
    const pieces = rows.map((row) => ({
      key: row,
      build: () => partFrame(() => this.#edit(() => removeRow(draft, row))),
    }));
    for (const [index, frame] of redraw(this.#parts, ...pieces).entries()) showPart(frame, rows[index], index);
    this.#forAll.hidden = rows.length < 2;
    this.#showTotal();
    this.keep();
  }

  #showFiles() {
    const all = this.#fileRows();
    for (const file of all) if (all.length <= FEW_FILES || !file.isPlain) this.#inSight.add(file.source);
    const files = all.filter(({ source }) => this.#inSight.has(source));
    const pieces = files.map(({ source }) => ({
      key: source,
      build: () => fileFrame(() => this.#edit(() => removeFile(this.draft, source))),
    }));

    const folded = all.length - files.length;
    const unfold = () => {
      for (const source of this.draft.sources) this.#inSight.add(source);
      this.show();
    };
    const fold = h("p", "row", button(t("Show the other files ({})", number(folded)), unfold));
    const useHints = () => {
      for (const file of this.#fileRows()) file.useHints();
    };
    const offer = h(
      "p",
      "row",
      button(t("Use what all the files suggest"), () => this.#edit(useHints)),
    );
    const frames = redraw(
      this.#files,
      ...pieces,
      folded > 0 && fold,
      all.filter((file) => file.hasHints).length > 1 && offer,
    );
    for (const [index, file] of files.entries()) file.show(frames[index], () => this.#edit());
  }

  #showTotal() {
    const rows = liveRows(this.draft);
    const copies = rows.reduce((sum, row) => sum + Number(row.values.quantity || 1), 0);
    this.#total.textContent = copies > 0 ? t("Rows: {}. Parts in all: {}.", number(rows.length), number(copies)) : "";
  }

  /** Typing in a field settles the doubt about it. @param {EventTarget | null} field */
  #showTyped(field) {
    if (!(field instanceof HTMLInputElement || field instanceof HTMLSelectElement)) return;
    const index = [...this.#parts.children].findIndex((frame) => frame.contains(field));
    const row = liveRows(this.draft)[index];
    delete row.overruled?.[field.name];
    if (field.name === "quantity") row.isSuccessor = false;
    showPart(this.#parts.children[index], row, index);
    this.#showTotal();
  }

  /** @param {() => void} [edit] */
  #edit(edit) {
    edit?.();
    this.reader.refresh();
    this.show();
  }

  /** @param {"rectangle" | "disc"} kind @param {string} name */
  #add(kind, name) {
    this.#edit(() => addRow(this.draft, kind, name));
    this.#parts.lastElementChild?.querySelector("input")?.select();
  }

  /** Most drawings state no thickness or material, and a batch of them shares both. */
  #gradeForAll() {
    /** @type {import("../forms.js").Values} */
    const values = {};
    const apply = () => {
      clearRemarks(this.#forAll);
      if (!checkNumbers(this.#forAll)) return;
      for (const row of liveRows(this.draft)) Object.assign(row.values, texts(values, "thickness", "material"));
      this.show();
    };
    return h("div", "fields for-all", ...gradeFields(values), button(t("Apply to all parts"), apply));
  }
}
