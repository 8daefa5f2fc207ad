// The form that corrects a leftover's outline, corner by corner, beside a sketch with the corners' numbers.

import { Problem } from "../../api.js";
import { boxOf, fromCorner, outlineOf } from "../../drawing/paths.js";
import { button, fill, h } from "../../elements.js";
import { form, numberField, saveChanges, showRemark, submitButton } from "../../forms.js";
import { t } from "../../language.js";
import { removeButton } from "../../order/rows.js";

/** @typedef {{values: {x: string, y: string}, bulge: number}} Corner The bulge is that of the side which starts there. */

/** An outline with more corners cannot be measured with a tape. */
const MOST_CORNERS = 60;

/** The corners of the leftover in view. They outlive a redrawn page, while its shape is the same. */
let draft = { of: "", corners: /** @type {Corner[]} */ ([]), isOpen: false };

/** @param {Leftover} leftover @param {() => Promise<void>} done */
export function outlineForm(leftover, done) {
  const box = boxOf(leftover);
  const stored = fromCorner(outlineOf(leftover), box);
  if (stored.length > MOST_CORNERS) return null;
  const untouched = stored.map(([x, y, bulge]) => cornerAt(x, y, bulge));
  const of = JSON.stringify(untouched);
  if (draft.of !== of) draft = { of, corners: untouched, isOpen: false };

  const save = async () => {
    const blank = draft.corners.findIndex(({ values }) => !values.x || !values.y);
    if (blank >= 0) throw new Problem(422, "", [{ pointer: `/outline/${blank}`, detail: t("fill it in.") }]);
    const holes = leftover.holes?.length ? leftover.holes.map((hole) => fromCorner(hole, box)) : undefined;
    const changed = JSON.stringify(draft.corners) === of ? {} : { outline: draft.corners.map(vertexOf), holes };
    if (await saveChanges(`/leftovers/${leftover.id}`, changed)) await done();
  };

  const [sketch, rows] = [h("div"), h("div", "corners")];
  const drawSketch = () => fill(sketch, sketchOf(draft.corners));
  const draw = () => {
    fill(rows, ...draft.corners.map((_, index) => cornerRow(draft.corners, index, draw)));
    drawSketch();
  };
  draw();
  rows.oninput = drawSketch;

  const hint = h("p", "quiet", t("Measure each corner from the lower left of the sketch."));
  const element = form(save, [hint, sketch, rows, submitButton(t("Save the outline"), "")], ({ pointer, detail }) => {
    const row = rows.children[Number(pointer.split("/")[2])] ?? rows.children[0];
    showRemark(row, "x", detail, "fault");
  });
  const details = h("details", { open: draft.isOpen }, h("summary", {}, t("Correct its outline")), element);
  details.ontoggle = () => {
    draft.isOpen = details.open;
  };
  return details;
}

/** To a hundredth of a millimetre. @param {number} x @param {number} y @returns {Corner} */
function cornerAt(x, y, bulge = 0) {
  const spelt = (/** @type {number} */ length) => String(Number(length.toFixed(2)));
  return { values: { x: spelt(x), y: spelt(y) }, bulge };
}

/** @param {Corner} corner */
const vertexOf = ({ values, bulge }) => [Number(values.x), Number(values.y), bulge];

/** @param {Corner[]} corners @param {number} index @param {() => void} changed */
function cornerRow(corners, index, changed) {
  const corner = corners[index];
  const addNext = () => {
    const [[x, y], [nextX, nextY]] = [corner, corners[(index + 1) % corners.length]].map(vertexOf);
    corner.bulge = 0;
    corners.splice(index + 1, 0, cornerAt((x + nextX) / 2 || 0, (y + nextY) / 2 || 0));
    changed();
  };
  const remove = () => {
    corners.splice(index, 1);
    corners[(index || corners.length) - 1].bulge = 0;
    changed();
  };

  const add = button("+", addNext);
  add.ariaLabel = t("Add a corner after corner {}", index + 1);
  const fields = [numberField("X (mm)", corner.values, "x"), numberField("Y (mm)", corner.values, "y")];
  return h(
    "div",
    "fields",
    h("strong", {}, String(index + 1)),
    ...fields,
    add,
    corners.length > 3 && removeButton(remove),
  );
}

/** Arcs show as their chords. @param {Corner[]} corners */
function sketchOf(corners) {
  const points = corners.map(vertexOf).map(([x, y]) => [x || 0, -y || 0]);
  const box = boxOf({ outline: points });
  const letter = Math.max(box.width, box.height, 1) / 16;
  const frame = [box.left - letter, box.bottom - letter, box.width + 2 * letter, box.height + 2 * letter];
  const numbers = points.map(([x, y], index) => svg("text", { x, y, "font-size": letter }, String(index + 1)));
  return svg(
    "svg",
    { class: "sketch", viewBox: frame.join(" ") },
    svg("polygon", { points: points.join(" ") }),
    ...numbers,
  );
}

/** @param {string} tag @param {Record<string, string | number>} attributes @param {...(Node | string)} children */
function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}
