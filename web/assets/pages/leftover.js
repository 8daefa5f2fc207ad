// One leftover: its printable label, where it came from, and what the shop can do with it.

import { get, may, send } from "../api.js";
import { LEFTOVER_COLOUR, shapeThumbnail } from "../drawing/scene.js";
import { badge, button, card, confirmed, facts, fill, h, heading, link } from "../elements.js";
import { action, changes, form, sendConfirming, sideFields, submitButton, textField } from "../forms.js";
import { grade, kilograms, moment, shortId, size, t } from "../language.js";

/** @param {HTMLElement} main @param {string} id */
export async function leftoverPage(main, id) {
  show(main, await get(`/leftovers/${id}`));
}

/** @param {HTMLElement} main @param {Leftover} leftover */
function show(main, leftover) {
  const path = `/leftovers/${leftover.id}`;
  const measured = {
    ...leftover,
    width: Number(leftover.width.toFixed(1)),
    height: Number(leftover.height.toFixed(1)),
  };
  const values = {
    heat_number: leftover.heat_number ?? "",
    location: leftover.location ?? "",
    width: String(measured.width),
    height: String(measured.height),
  };
  const save = async () => {
    /** @type {Leftover | undefined} */
    const saved = await sendConfirming(
      "PATCH",
      path,
      changes(measured, values, ["heat_number", "location"], ["width", "height"]),
    );
    if (saved) show(main, saved);
  };
  const scrap = async () => {
    if (await confirmed(t("Take this leftover out of stock for good?"), t("Scrap it")))
      show(main, await send("POST", `${path}/scrap`));
  };
  const { parent_id, layout_id, used_by_layout_id } = leftover;
  const record = card(
    t("Record"),
    facts([
      [t("Recorded"), moment(leftover.created_at)],
      [t("Certificate"), leftover.certificate],
      [t("Left by"), layout_id ? link(`/layouts/${layout_id}`, t("Open the plan")) : t("Entered by hand")],
      [t("Cut from"), parent_id && link(`/stock/${parent_id}`, `${t("Leftover")} ${shortId(parent_id)}`)],
      [t("Used by"), used_by_layout_id && link(`/layouts/${used_by_layout_id}`, t("Open the plan"))],
    ]),
    may("shop") &&
      form(save, [
        textField(t("Heat number"), values, "heat_number"),
        textField(t("Location"), values, "location"),
        ["available", "reserved"].includes(leftover.status) && h("div", "fields", ...sideFields(values)),
        submitButton(t("Save"), "wide"),
      ]),
  );
  const top = heading(
    `${t("Leftover")} ${shortId(leftover.id)}`,
    badge(leftover.status),
    may("shop") && leftover.status === "available" && action(t("Scrap it"), scrap),
    button(t("Print label"), () => print(), "primary"),
  );
  fill(main, top, h("div", "columns labelled", label(leftover), record));
}

/** @param {Leftover} leftover */
function label(leftover) {
  const details = facts([
    [t("Size"), size(leftover)],
    [t("Weight"), kilograms(leftover.weight_kg)],
    [t("Heat number"), leftover.heat_number ?? "–"],
    [t("Location"), leftover.location ?? "–"],
  ]);
  const words = h(
    "div",
    {},
    h("p", "code", shortId(leftover.id)),
    h("p", "grade", grade(leftover)),
    details,
    h("code", {}, leftover.id),
  );
  return h("section", "card label", shapeThumbnail(leftover, LEFTOVER_COLOUR), words);
}
