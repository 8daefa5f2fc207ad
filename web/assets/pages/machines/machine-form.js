// The form that adds or changes one machine.

import { announce } from "../../answers.js";
import { pathStep, send } from "../../api.js";
import { button, card, fill, h } from "../../elements.js";
import {
  checkField,
  choiceField,
  form,
  numberField,
  numbers,
  showRemark,
  submitButton,
  textField,
  texts,
} from "../../forms.js";
import { t } from "../../language.js";
import { Typed, valuesOf } from "../../typed.js";

/** @typedef {import("../../forms.js").Values} Values */

export const FORMATS = {
  linuxcnc: "LinuxCNC",
  qtplasmac: "QtPlasmaC",
  eia: "EIA (RS-274D)",
  fangling: "Fangling",
  essi: "ESSI",
};
const FIGURES = ["rapid_speed", "marking_speed", "hourly_rate", "min_thickness", "acceleration", "load_s"];
const TORCHES = ["count", "least_spacing", "most_spacing", "setup_s"];
const FLAGS = /** @type {const} */ (["marker", "mark_names", "out_of_service"]);
const OWN_LINES = {
  start: t("Start"),
  torch_on: t("Torch on"),
  torch_off: t("Torch off"),
  marks_start: t("Before the marks"),
  marks_end: t("After the marks"),
  marker_on: t("Marker on"),
  marker_off: t("Marker off"),
  hole_start: t("In a small hole"),
  hole_end: t("After a small hole"),
  end: t("End"),
};
const ROW = {
  up_to: t("Up to (mm)"),
  kerf: t("Kerf (mm)"),
  gap: t("Gap (mm)"),
  margin: t("Margin (mm)"),
  speed: t("Speed (mm/min)"),
  pierce_s: t("Pierce (s)"),
  edge_start_s: t("Edge start (s)"),
  pierce_clearance: t("Pierce clearance (mm)"),
  least_hole: t("Least hole (mm)"),
  slow_hole: t("Slow holes under (mm)"),
  hole_speed: t("Speed in them (mm/min)"),
};

/** What an empty field of a row comes to. @param {string} name */
const hintFor = (name) =>
  ["margin", "pierce_s", "edge_start_s", "pierce_clearance"].includes(name) ? t("automatic") : "";

/** @param {string} id */
export const pathOf = (id) => `/machines/${pathStep(id)}`;

/**
 * `condition` is the header that keeps it from overwriting what someone else has stored.
 * @param {Partial<Machine>} machine @param {Record<string, string>} condition @param {() => Promise<void>} done
 */
export function machineForm(machine, condition, done) {
  const isStored = "if-match" in condition;
  // A draft knows its rows by their places, so it is of one version of the machine.
  const typed = new Typed(`machine ${machine.id ?? ""} ${condition["if-match"] ?? ""}`, flattened(machine));
  const { values } = typed;
  const close = () => {
    typed.drop();
    return done();
  };
  const save = async () => {
    await send("PUT", pathOf(String(values.id).trim()), machineOf(values, machine), condition);
    announce("good", t("The machine is saved."));
    await close();
  };

  const rows = rowEditor(typed);
  /** @param {Remark} fault */
  const place = ({ pointer, detail }) => {
    const [, name, step, field] = pointer.split("/");
    const key = name === "by_thickness" ? `${field} ${rowKeys(values)[Number(step)]}` : (step ?? name);
    showRemark(element, key, detail, "fault");
  };
  const buttons = h("div", "actions", submitButton(t("Save")), button(t("Close"), close));
  const element = form(
    save,
    [
      generalFields(values, isStored),
      ...torchFields(values),
      h("h3", {}, t("By thickness")),
      rows,
      ownLines(values),
      buttons,
    ],
    place,
  );
  return card(isStored ? t("Edit a machine") : t("Add a machine"), typed.from(element));
}

/** A row's fields are named like `kerf 2`, and `rows` lists the numbers in use. @param {Partial<Machine>} machine @returns {Values} */
function flattened({ bed, torches, lines, by_thickness = [], ...rest }) {
  const ofRows = by_thickness.flatMap((row, key) =>
    Object.entries(row).map(([name, value]) => [`${name} ${key}`, value]),
  );
  const ofLines = Object.entries(lines ?? {}).map(([name, own]) => [name, own?.join("\n")]);
  const rows = [...by_thickness.keys()].join(" ") || "0";
  const written = valuesOf({
    format: "linuxcnc",
    lead: "arc",
    ...rest,
    ...bed,
    ...torches,
    rows,
    ...Object.fromEntries([...ofRows, ...ofLines]),
  });
  const common = by_thickness.map((row, key) => [`common_line ${key}`, Boolean(row.common_line)]);
  return { ...written, ...flagsOf(rest), ...Object.fromEntries(common) };
}

/** @param {Values | Partial<Machine>} source */
const flagsOf = (source) => Object.fromEntries(FLAGS.map((name) => [name, Boolean(source[name])]));

/** @param {Values} values */
const rowKeys = (values) => String(values.rows).split(" ").filter(Boolean);

/** @param {Values} values @param {Partial<Machine>} earlier */
function machineOf(values, earlier) {
  const rowOf = (/** @type {string} */ key) => {
    const own = Object.fromEntries(Object.keys(ROW).map((name) => [name, values[`${name} ${key}`]]));
    return { ...numbers(own, ...Object.keys(ROW)), common_line: Boolean(values[`common_line ${key}`]) };
  };
  const lines = Object.entries(texts(values, ...Object.keys(OWN_LINES))).map(([name, text]) => [
    name,
    text.split("\n"),
  ]);
  // An empty field means the usual lines, so it cannot show that there are to be none.
  const silenced = Object.entries(earlier.lines ?? {}).filter(([, own]) => own?.length === 0);
  return {
    ...texts(values, "note", "format", "lead", "starts"),
    ...numbers(values, ...FIGURES),
    ...flagsOf(values),
    bed: values.width || values.height ? numbers(values, "width", "height") : null,
    torches: TORCHES.some((name) => values[name]) ? numbers(values, ...TORCHES) : null,
    lines: Object.fromEntries([...silenced, ...lines]),
    by_thickness: rowKeys(values).map(rowOf),
  };
}

/** @param {Values} values @param {boolean} isStored */
function generalFields(values, isStored) {
  const note = textField(t("Note"), values, "note");
  note.classList.add("whole-row");
  return h(
    "div",
    "fields roomy",
    textField(t("Name"), values, "id", { required: true, pattern: ".*\\S.*", readOnly: isStored }),
    choiceField(t("Format"), values, "format", Object.entries(FORMATS)),
    numberField(t("Bed's length (mm)"), values, "width", t("unlimited")),
    numberField(t("Bed's width (mm)"), values, "height", t("unlimited")),
    numberField(t("Rapid speed (mm/min)"), values, "rapid_speed", "10000"),
    numberField(t("Marking speed (mm/min)"), values, "marking_speed", t("as cutting")),
    numberField(t("Acceleration (mm/s²)"), values, "acceleration", t("unlimited")),
    numberField(t("Loading a plate (s)"), values, "load_s", "0"),
    numberField(t("Cost of an hour"), values, "hourly_rate"),
    numberField(t("Thinnest plate (mm)"), values, "min_thickness", "0"),
    choiceField(t("Leads"), values, "lead", [
      ["arc", t("Arcs")],
      ["line", t("Straight lines")],
    ]),
    choiceField(t("Cuts start"), values, "starts", [
      ["", t("As the format needs")],
      ["pierce", t("Only in solid steel")],
      ["any", t("Also at the edge")],
      ["edge", t("At the edge, where they can")],
    ]),
    checkField(t("It has a marker"), values, "marker"),
    checkField(t("It marks the parts' names"), values, "mark_names"),
    checkField(t("Out of service"), values, "out_of_service"),
    note,
  );
}

/** @param {Values} values */
function torchFields(values) {
  const fields = [
    numberField(t("Torches"), values, "count", "1"),
    numberField(t("Least spacing (mm)"), values, "least_spacing", "0"),
    numberField(t("Most spacing (mm)"), values, "most_spacing", t("unlimited")),
    numberField(t("Setting them (s)"), values, "setup_s", "0"),
  ];
  return [h("h3", {}, t("Several torches")), h("div", "fields roomy", ...fields)];
}

/** @param {Typed} typed */
function rowEditor(typed) {
  const [{ values }, rows] = [typed, h("div", "machine-rows")];
  /** @param {string[]} keys */
  const setKeys = (keys) => {
    values.rows = keys.join(" ");
    typed.keep();
  };
  /** @param {string} key */
  const row = (key) => {
    const fields = Object.entries(ROW).map(([name, label]) =>
      numberField(label, values, `${name} ${key}`, hintFor(name)),
    );
    const remove = button(t("Remove"), () => {
      for (const name of [...Object.keys(ROW), "common_line"]) values[`${name} ${key}`] = "";
      setKeys(rowKeys(values).filter((other) => other !== key));
      element.remove();
    });
    const common = checkField(t("Common lines"), values, `common_line ${key}`);
    const element = h("div", "fields", ...fields, common, remove);
    return element;
  };
  const add = () => {
    const key = String(Math.max(-1, ...rowKeys(values).map(Number)) + 1);
    setKeys([...rowKeys(values), key]);
    rows.appendChild(row(key)).querySelector("input")?.focus();
  };

  fill(rows, ...rowKeys(values).map(row));
  return h("div", "stack", rows, h("div", "actions", button(t("Add a thickness"), add)));
}

/** @param {Values} values */
function ownLines(values) {
  const fields = Object.entries(OWN_LINES).map(([name, label]) => {
    const area = h("textarea", { name, rows: 3, spellcheck: false, value: String(values[name] ?? "") });
    area.addEventListener("input", () => {
      values[name] = area.value;
    });
    return h("label", "field", h("span", {}, label), area);
  });
  const hint = t(
    "They replace the format's usual lines, and are checked when you save. {pierce_s} and {speed} are filled in.",
  );
  const open = Object.keys(OWN_LINES).some((name) => values[name]);
  return h(
    "details",
    { open },
    h("summary", {}, t("The control's own lines")),
    h("p", {}, hint),
    h("div", "fields", ...fields),
  );
}
