// The editor's choice of another machine, and of another piece of steel.

import { get } from "../../api.js";
import { choiceField } from "../../forms.js";
import { shortId, size, t } from "../../language.js";

/** @typedef {StockPlate | Leftover} Piece */
/** @typedef {{machine: string, stock_id: string}} Choice An empty one is as planned. */

/** The free plates and leftovers of a layout's steel, the smallest first. @param {Grade} steel @returns {Promise<Piece[]>} */
export async function freePieces({ thickness, material }) {
  const query = { thickness, material, status: "available", limit: 500 };
  /** @type {List<Piece>[]} */
  const pages = await Promise.all([get("/leftovers", query), get("/stock", query)]);
  const pieces = pages.flatMap((page) => page.items.toReversed());
  return pieces.filter((piece) => !piece.held).sort((a, b) => a.area - b.area);
}

/** @param {Choice} choice @param {string | null | undefined} planned the machine's id @param {StoredMachine[]} machines */
export function machineChoice(choice, planned, machines) {
  const others = machines.filter((it) => it.id !== planned && !it.out_of_service).map(({ id }) => [id, id]);
  const choices = [["", planned ?? t("As planned")], ...others];
  return others.length > 0 && choiceField(t("Machine"), choice, "machine", choices);
}

/** @param {Choice} choice @param {Piece[]} pieces */
export function pieceChoice(choice, pieces) {
  const nameOf = (/** @type {Piece} */ it) =>
    [size(it), it.heat_number, it.location, it.owner, shortId(it.id)].filter(Boolean).join(" · ");
  const choices = [["", t("As planned")], ...pieces.map((it) => [it.id, nameOf(it)])];
  return pieces.length > 0 && choiceField(t("Plate or leftover"), choice, "stock_id", choices);
}
