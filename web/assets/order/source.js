// A dropped file's row in the order form: how it was read, what is left to decide, and the settings that decide it.

import { button, h } from "../elements.js";
import { choiceField, textField } from "../forms.js";
import { millimetres, t } from "../language.js";
import { columnChooser } from "./columns.js";
import { contourChooser } from "./contours.js";
import { isCutList } from "./draft.js";
import { forgetContours, heldFiles, ownRows, preview, previews, read, removeFile } from "./files.js";
import { removeButton } from "./rows.js";

/** @typedef {import("./draft.js").Draft} Draft */
/** @typedef {import("./draft.js").Source} Source */
/** @typedef {(edit: () => unknown) => Promise<void>} Change Edits the draft, and shows it anew. */

/** @param {Draft} draft @param {Source} source @param {Change} change */
export function sourceRow(draft, source, change) {
  const reread = () => change(() => read(draft, source));
  const isList = isCutList(source.name);
  const reading = isList
    ? t("Cut list")
    : source.units && t("Parts: {}. Read in {}.", source.parts.length, source.units);
  const isHeld = heldFiles.has(source.name);
  const canChoose = isHeld && source.parts[0]?.thickness === undefined;
  const isDecision = (/** @type {string} */ warning) => source.decisions?.includes(warning) ?? true;
  const fields = h(
    "div",
    { className: "fields", onchange: reread },
    h("div", "file-name", h("strong", {}, source.name), h("span", "quiet", reading)),
    ...(canChoose ? settingFields(source) : []),
    source.fault ? h("p", { className: "note fault", role: "alert" }, source.fault) : null,
    ...source.warnings.map((warning) => h("p", isDecision(warning) ? "note warning" : "note quiet", warning)),
    nameOffer(draft, source, change),
    canChoose && chooser(source, reread, change),
  );
  return h(
    "div",
    "row file",
    fields,
    removeButton(() => change(() => removeFile(draft, source))),
  );
}

/** @param {Source} source */
function settingFields(source) {
  const { values } = source;
  const units = [
    ["", t("From file")],
    ["mm", "mm"],
    ["cm", "cm"],
    ["m", "m"],
    ["in", t("inches")],
  ];
  if (isCutList(source.name)) return [choiceField(t("Units"), values, "list_units", units)];
  const layers = textField(t("Layers to cut"), values, "layers", { placeholder: t("automatic") });
  layers.addEventListener("input", () => forgetContours(source));
  return [
    choiceField(t("Units"), values, "units", units),
    layers,
    textField(t("Scale"), values, "scale", { placeholder: "1:1" }),
  ];
}

/** What the file's name suggests and its rows do not have. @param {Draft} draft @param {Source} source */
export function openHints(draft, source) {
  const rows = source.parts[0]?.thickness === undefined ? ownRows(draft, source) : [];
  return Object.entries(source.hints ?? {}).filter(([name, value]) =>
    rows.some((row) => Number(row.values[name]) !== value),
  );
}

/** @param {Draft} draft @param {Source} source @param {Change} change */
function nameOffer(draft, source, change) {
  const hints = openHints(draft, source);
  if (!hints.length) return null;
  const words = hints.map(([name, value]) => (name === "quantity" ? t("quantity {}", value) : millimetres(value)));
  const apply = () => {
    for (const row of ownRows(draft, source)) for (const [name, value] of hints) row.values[name] = String(value);
  };
  const offer = t("The file's name suggests: {}.", words.join(", "));
  return h(
    "p",
    "note warning offer",
    offer,
    button(t("Use it"), () => change(apply)),
  );
}

/** @param {Source} source @param {() => unknown} reread @param {Change} change */
function chooser(source, reread, change) {
  const shown = previews.get(source);
  const toggle = (/** @type {Event} */ event) => {
    event.preventDefault();
    source.isOpen = !shown;
    change(() => preview(source));
  };
  const summary = h("summary", { onclick: toggle }, isCutList(source.name) ? t("Sheets and columns") : t("Contours"));
  const content = shown && ("columns" in shown ? columnChooser(source, shown) : contourChooser(source, shown, reread));
  return h("details", { className: "chooser", open: Boolean(shown) }, summary, content);
}
