// One leftover: its printable label, where it came from, and what the shop can do with it.

import { get, may } from "../../api.js";
import { LEFTOVER_COLOUR, shapeThumbnail } from "../../drawing/scene.js";
import { badge, button, card, facts, fill, h, heading, link } from "../../elements.js";
import {
  changes,
  form,
  gradeFields,
  layoutLink,
  saveChanges,
  sideFields,
  submitButton,
  textField,
} from "../../forms.js";
import { grade, kilograms, moment, money, shortId, size, t } from "../../language.js";
import { follow } from "../../live.js";
import { Typed, valuesOf } from "../../typed.js";
import { outlineForm } from "./outline.js";
import { rollingArrow, usageForm, usageMarks } from "./usage.js";
import { REASONS, repriceForm, scrapButton, splitForm, undoButton } from "./yard.js";

const UUID_LENGTH = 36;

/** Goes to the leftover or the new plate that has this short code, or else to the search for it. @param {string} code */
async function openByCode(code) {
  /** @type {List<{id: string}>[]} */
  const pages = await Promise.all([get("/leftovers", { q: code }), get("/stock", { q: code })]);
  const [leftover, plate] = pages.map(({ items }) => items.find(({ id }) => shortId(id) === code.toUpperCase()));
  if (leftover) location.replace(`/stock/${leftover.id}`);
  else location.replace(plate ? `/new-plates?q=${code}#${plate.id}` : `/stock?q=${code}`);
}

/** @param {HTMLElement} main @param {string} id */
export async function leftoverPage(main, id) {
  if (id.length < UUID_LENGTH) return openByCode(id);
  /** @type {() => Promise<void>} */
  const refresh = await follow(
    () => get(`/leftovers/${id}`),
    (/** @type {Leftover} */ leftover) => show(main, leftover, () => refresh()),
  );
}

/** @param {HTMLElement} main @param {Leftover} leftover @param {() => Promise<void>} refresh */
function show(main, leftover, refresh) {
  const path = `/leftovers/${leftover.id}`;
  const isFree = may("shop") && leftover.status === "available";
  const top = heading(
    `${t("Leftover")} ${shortId(leftover.id)}`,
    h("span", "badges", badge(leftover.status), ...usageMarks(leftover)),
    may("shop") && undoButton(path, leftover, refresh),
    isFree && scrapButton(path, refresh),
    button(t("Print label"), () => print(), "primary"),
  );

  const { parent_id, layout_id, used_by_layout_id } = leftover;
  const lineage = facts([
    [t("Recorded"), moment(leftover.created_at)],
    [t("Reason"), leftover.reason && REASONS[leftover.reason]],
    [t("Certificate"), leftover.certificate],
    [t("Price per kg"), money(leftover.price_per_kg)],
    [t("Left by"), layout_id ? layoutLink(layout_id) : t("Entered by hand")],
    [t("Cut from"), parent_id && link(`/stock/${parent_id}`, `${t("Leftover")} ${shortId(parent_id)}`)],
    [t("Used by"), used_by_layout_id && layoutLink(used_by_layout_id)],
  ]);
  const rarer = [
    usageForm(path, leftover, t("Not known"), refresh),
    isFree && outlineForm(leftover, refresh),
    isFree && splitForm(path, leftover, refresh),
    repriceForm(path, leftover, refresh),
  ];
  const record = card(t("Record"), lineage, may("shop") && correctionForm(leftover, refresh), ...rarer);
  const why = t("It cannot be scrapped, split or resized while a plate is planned on it. Give up that plate first:");
  const holder =
    leftover.status === "reserved" && used_by_layout_id && h("p", "notice", why, " ", layoutLink(used_by_layout_id));
  fill(main, top, holder, h("div", "columns labelled", h("section", "card", label(leftover)), record));
}

/** @param {Leftover} leftover @param {() => Promise<void>} refresh */
function correctionForm(leftover, refresh) {
  const [width, height] = [leftover.width, leftover.height].map((side) => Number(side.toFixed(1)));
  const { heat_number, location, thickness, material } = leftover;
  const record = { heat_number, location, thickness, material, width, height };
  const typed = new Typed(`leftover ${leftover.id}`, valuesOf(record));
  const { values } = typed;
  const isThere = leftover.status === "available";

  const save = async () => {
    const changed = isThere
      ? changes(record, values, ["heat_number", "location", "material"], ["thickness", "width", "height"])
      : changes(record, values, ["heat_number", "location"], []);
    if (!(await saveChanges(`/leftovers/${leftover.id}`, changed))) return;
    typed.drop();
    await refresh();
  };
  return typed.from(
    form(save, [
      textField(t("Heat number"), values, "heat_number"),
      textField(t("Location"), values, "location"),
      isThere && h("div", "fields", ...gradeFields(values), ...sideFields(values)),
      submitButton(t("Save"), "wide"),
    ]),
  );
}

/** It prints at 100 × 50 mm. @param {Leftover} leftover */
function label(leftover) {
  const details = facts(
    [
      [t("Heat"), leftover.heat_number ?? "–"],
      [t("Place"), leftover.location ?? "–"],
      [t("Owner"), leftover.owner],
    ],
    "origin",
  );
  // A grade is never cut short, so a long one gets smaller letters.
  const steel = h("p", "grade", grade(leftover));
  steel.style.fontSize = `clamp(1.6cqw, ${95 / grade(leftover).length}cqw, 5cqw)`;
  const arrow = rollingArrow(leftover.rolling_direction);
  const words = h(
    "div",
    "words",
    h("div", "top", h("p", "code", shortId(leftover.id)), arrow && h("p", "rolling", h("b", {}, arrow), t("rolling"))),
    steel,
    h("p", {}, `${size(leftover)} · ${kilograms(leftover.weight_kg)}`),
    details,
  );

  const code = h("img", { src: `/v1/leftovers/${leftover.id}/code.svg`, alt: t("QR code of this page") });
  return h("div", "label", h("div", "face", words, code, shapeThumbnail(leftover, LEFTOVER_COLOUR)));
}
