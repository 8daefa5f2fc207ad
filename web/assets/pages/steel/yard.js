// What the yard does to a new plate or a leftover: it takes it out of stock, cuts it in two, undoes that, or reprices it.

import { announce } from "../../answers.js";
import { may, send } from "../../api.js";
import { confirmed, h } from "../../elements.js";
import {
  action,
  choiceField,
  form,
  numberField,
  numbers,
  sendConfirming,
  showRemark,
  submitButton,
} from "../../forms.js";
import { shortId, size, t } from "../../language.js";
import { addOnce } from "../../once.js";
import { Typed } from "../../typed.js";

/** @typedef {StockPlate | Leftover} Piece */

/** @type {Record<ScrapReason, string>} */
export const REASONS = { scrap: t("Scrap"), sold: t("Sold"), returned: t("Returned to the supplier") };

/** @param {string} path the piece's @param {() => Promise<void>} done */
export function scrapButton(path, done) {
  return action(t("Scrap it"), async () => {
    const values = { reason: "scrap" };
    const details = choiceField(t("Reason"), values, "reason", Object.entries(REASONS));
    if (!(await confirmed(t("Take this piece out of stock?"), t("Scrap it"), { details }))) return;
    if (!(await sendConfirming("POST", `${path}/scrap`, values))) return;
    announce("good", t("It is out of stock."));
    await done();
  });
}

/** @param {string} path @param {Piece} piece @param {() => Promise<void>} done */
export function undoButton(path, piece, done) {
  if (!piece.can_undo) return null;
  return action(
    piece.status === "scrapped" ? t("Bring it back into stock") : t("Undo the last correction"),
    async () => {
      if (!(await sendConfirming("POST", `${path}/undo`, {}))) return;
      announce("good", t("It is as it was before."));
      await done();
    },
  );
}

/** Splits at the length that was typed as `at`. False if the user went back. @param {string} path the piece's @param {Typed} typed */
export async function split(path, typed) {
  /** @type {List<Piece> | undefined} */
  const halves = await addOnce(`${path}/split`, numbers(typed.values, "at"), typed);
  const names = halves?.items.map((it) => `${shortId(it.id)} (${size(it)})`);
  if (names) announce("good", t("It is now two pieces: {}.", names.join(", ")));
  return Boolean(halves);
}

/** @param {string} path @param {Piece} piece @param {() => Promise<void>} done */
export function splitForm(path, piece, done) {
  const typed = new Typed(`split ${piece.id}`);
  const save = async () => (await split(path, typed)) && done();
  const fields = [
    h("div", "fields filters", numberField(t("Length of the first piece (mm)"), typed.values, "at")),
    submitButton(t("Split"), ""),
  ];
  return h("details", { open: !typed.isEmpty }, h("summary", {}, t("Cut it in two")), typed.from(form(save, fields)));
}

/** For a price that was mistyped. Only the office may do it. @param {string} path @param {Piece} piece @param {() => Promise<void>} done */
export function repriceForm(path, piece, done) {
  if (!may("erp")) return null;
  const typed = new Typed(`reprice ${piece.id}`);
  const reprice = async () => {
    await send("POST", `${path}/reprice`, { price_per_kg: numbers(typed.values, "right_price").right_price });
    typed.drop();
    announce("good", t("The whole delivery has the new price."));
    await done();
  };
  const fields = [
    h("p", "quiet", t("This changes every plate of the delivery, and the cost of what was cut from them.")),
    h("div", "fields filters", numberField(t("Right price per kg"), typed.values, "right_price")),
    submitButton(t("Correct the price"), ""),
  ];
  /** @type {HTMLFormElement} */
  const element = form(reprice, fields, ({ detail }) => showRemark(element, "right_price", detail, "fault"));
  return h(
    "details",
    { open: !typed.isEmpty },
    h("summary", {}, t("The delivery's price was mistyped")),
    typed.from(element),
  );
}
