// The order form's card of plates: the catalogue's to tick, and the order's own.

import { list } from "../api.js";
import { boxOf } from "../drawing/paths.js";
import { button, card, h } from "../elements.js";
import { checkField } from "../forms.js";
import { grade, size, t } from "../language.js";
import { released } from "../presses.js";
import { redraw } from "../view.js";
import { newPlate } from "./draft.js";
import { plateRow } from "./rows.js";

export class PlatesCard {
  #offered = h("div", "choices");
  #own = h("div");

  /** @param {import("./draft.js").Draft} draft @param {Plate[]} catalogue @param {() => void} keep stores the draft */
  constructor(draft, catalogue, keep) {
    this.draft = draft;
    this.catalogue = catalogue;
    this.keep = keep;
    const add = () => {
      draft.plates.push(newPlate());
      this.show();
    };
    const hint = h("p", "quiet", t("The plates in stock are used first, unless you add or untick a size."));
    this.element = card(t("Plates"), hint, this.#offered, this.#own, button(t("Add a plate"), add));
  }

  /** The element of the draft's plate `index`. @param {number | undefined} index */
  rowAt(index) {
    return this.#own.children[index ?? -1] ?? this.element;
  }

  /** Takes the catalogue as it is now. */
  async refresh() {
    /** @type {List<Plate>} */
    const { items } = await list("/plates");
    await released();
    this.catalogue = items;
    this.#showCatalogue();
  }

  show() {
    const { draft } = this;
    const remove = (/** @type {import("../forms.js").Values} */ values) => {
      draft.plates = draft.plates.filter((other) => other !== values);
      this.show();
    };
    this.#showCatalogue();
    redraw(
      this.#own,
      ...draft.plates.map((values) => ({ key: values, build: () => plateRow(values, () => remove(values)) })),
    );
    this.keep();
  }

  #showCatalogue() {
    const ticks = this.draft.catalogue;
    const pieces = this.catalogue.map((plate) => {
      const [name, label] = [`plate ${plate.id}`, `${plate.id}: ${grade(plate)}, ${size(boxOf(plate))}`];
      ticks[name] ??= true;
      return { key: name, state: () => label, build: () => checkField(label, ticks, name) };
    });
    redraw(this.#offered, ...pieces);
  }
}
