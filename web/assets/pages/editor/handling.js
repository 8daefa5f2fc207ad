// What the mouse, a finger, the keys and the buttons do to the parts of a draft.

import { announce, clearAnswer } from "../../answers.js";
import { button, h } from "../../elements.js";
import { t } from "../../language.js";

/** @typedef {import("./bodies.js").Point} Point */

/** Millimetres for each press of an arrow key: alone, with Alt, and with Shift, which goes on until a contact. */
const STEPS = { usual: 10, fine: 1, far: 100_000 };
/** @type {Record<string, Point>} */
const ARROWS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

export class Handling {
  /** The index of the part in hand, or -1. */
  chosen = -1;
  /** Of the drag under way: from the pointer to the part's origin, and the parts before it. @type {{offset: Point, earlier: import("./draft.js").Part[]} | undefined} */
  #drag;
  #draft;
  #onChange;

  /** By their keys. Undo and redo come last. @type {Record<string, {name: string, act: () => void}>} */
  #commands = {
    r: { name: t("Turn"), act: () => this.#turn() },
    e: { name: t("Lay on an edge"), act: () => this.#layOnEdge() },
    m: { name: t("Mirror"), act: () => this.#mirror() },
    k: { name: t("Keep or release"), act: () => this.#onChosen((index) => this.#draft.toggleKept(index)) },
    delete: { name: t("Take off"), act: () => this.#remove() },
    "control z": { name: t("Undo"), act: () => this.#travel(() => this.#draft.undo()) },
    "control y": { name: t("Redo"), act: () => this.#travel(() => this.#draft.redo()) },
  };

  /** @param {import("./draft.js").Draft} draft @param {() => void} onChange */
  constructor(draft, onChange) {
    this.#draft = draft;
    this.#onChange = onChange;
  }

  buttons() {
    const all = Object.values(this.#commands).map(({ name, act }) => button(name, act));
    return h("div", "actions", ...all.slice(0, -2), h("div", "actions history", ...all.slice(-2)));
  }

  /** @param {number} index */
  choose(index) {
    this.chosen = index;
    this.#onChange();
  }

  /** @param {import("./draft.js").Supply} supply */
  add(supply) {
    this.#step(() => {
      if (this.#draft.add(supply)) this.chosen = this.#draft.parts.length - 1;
      else announce("warning", t("There is no room for it on this plate."));
    });
  }

  /** Whether a part was taken in hand. @param {number | undefined} index @param {Point} point */
  grab(index, point) {
    this.choose(index ?? -1);
    const { parts } = this.#draft;
    const part = parts[this.chosen];
    this.#drag = part && { offset: { x: part.x - point.x, y: part.y - point.y }, earlier: parts };
    return Boolean(part);
  }

  /** @param {Point} point */
  drag({ x, y }) {
    if (!this.#drag) return;
    this.#draft.moveTo(this.chosen, { x: x + this.#drag.offset.x, y: y + this.#drag.offset.y });
    this.#onChange();
  }

  drop() {
    if (this.#drag) this.#draft.commit(this.#drag.earlier);
    this.#drag = undefined;
  }

  /** Whether the key meant something here. @param {KeyboardEvent} event */
  press(event) {
    const key = `${event.ctrlKey || event.metaKey ? "control " : ""}${event.key.toLowerCase()}`;
    const arrow = this.chosen >= 0 && ARROWS[event.key];
    const count = this.#draft.parts.length;
    if (arrow) {
      const step = event.shiftKey ? STEPS.far : event.altKey ? STEPS.fine : STEPS.usual;
      this.#onChosen((index) => this.#draft.push(index, { x: arrow.x * step, y: arrow.y * step }));
    } else if (key === "n" && count)
      this.choose((event.shiftKey ? Math.max(0, this.chosen) + count - 1 : this.chosen + 1) % count);
    else if (key === "escape") this.choose(-1);
    else if (Object.hasOwn(this.#commands, key)) this.#commands[key].act();
    else return false;
    return true;
  }

  #turn() {
    this.#onChosen((index) => {
      const rotation = this.#draft.nextAngle(index);
      if (rotation === this.#draft.parts[index].rotation)
        announce("warning", t("Its order does not let this part turn."));
      else this.#pose(index, { rotation });
    });
  }

  #layOnEdge() {
    this.#onChosen((index) => {
      const isFree = typeof this.#draft.parts[index].supply.item.rotations === "string";
      if (isFree) this.#pose(index, { rotation: this.#draft.nextEdgeAngle(index) });
      else announce("warning", t("Its order lets this part lie only at certain angles."));
    });
  }

  #mirror() {
    this.#onChosen((index) => {
      const { supply, mirrored } = this.#draft.parts[index];
      if (supply.item.mirror) this.#pose(index, { mirrored: !mirrored });
      else announce("warning", t("Its order does not let this part be cut face down."));
    });
  }

  /** @param {number} index @param {{rotation?: number, mirrored?: boolean}} change */
  #pose(index, change) {
    if (!this.#draft.turn(index, change)) announce("warning", t("There is no room for it on this plate."));
  }

  #remove() {
    this.#onChosen((index) => {
      this.#draft.remove(index);
      this.chosen = -1;
    });
  }

  /** @param {(index: number) => void} change */
  #onChosen(change) {
    if (this.chosen < 0) announce("warning", t("Choose a part in the picture first."));
    else this.#step(() => change(this.chosen));
  }

  /** Makes one change that can be undone. @param {() => void} change */
  #step(change) {
    this.drop();
    clearAnswer();
    const earlier = this.#draft.parts;
    change();
    this.#draft.commit(earlier);
    this.#onChange();
  }

  /** Undoes or redoes. The part in hand stays so, unless a part comes or goes. @param {() => void} change */
  #travel(change) {
    this.drop();
    const count = this.#draft.parts.length;
    change();
    this.choose(count === this.#draft.parts.length ? this.chosen : -1);
  }
}
