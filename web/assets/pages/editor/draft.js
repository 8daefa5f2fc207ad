// The parts on a plate while it is being edited. No change makes two of them overlap, and each can be undone.

import { cutShape } from "../../drawing/paths.js";
import { centreOf, edgesOf, partBody, plateBody, polygonOf } from "./bodies.js";
import { firstContact, isClear } from "./contact.js";

/** @typedef {import("./bodies.js").Point} Point */
/** @typedef {import("./contact.js").Obstacle} Obstacle */
/**
 * @typedef {object} Supply An item that may lie on the plate.
 * @property {Item} item
 * @property {{item_id: string, order_id?: string}} names by which the API knows it
 * @property {number} copies the most that the plate may have
 */
/** @typedef {import("./bodies.js").Pose & {supply: Supply, isKept: boolean}} Part It never changes: a moved part is another. */
/** @typedef {Pick<Group, "spacing" | "margin" | "part_in_part"> & {plate: LayoutPlate}} Bounds What the parts must keep to. */

const QUARTER_TURNS = [0, 90, 180, 270];
/** Degrees, for a part that may lie at any angle. */
const FREE_STEP = 15;
/** A part that meets an obstacle slides along it, at most so many times in one move. */
const MOST_SLIDES = 3;
/** Millimetres. A part stops this short of a contact, so that rounding never takes it past. */
const SHORTFALL = 0.001;
/** About so many places on the plate are tried for a part that needs room. */
const PLACES_TRIED = 3000;

export class Draft {
  /** @type {Part[][]} */
  #past = [];
  /** @type {Part[][]} */
  #future = [];
  /** @type {WeakMap<Part, Obstacle>} */
  #obstacles = new WeakMap();
  /** @type {Map<Supply, import("./bodies.js").Polygon>} */
  #polygons = new Map();
  #plate;
  #rules;

  /** @param {Bounds} bounds @param {Part[]} parts */
  constructor(bounds, parts) {
    this.#plate = edgeOf(bounds);
    this.#rules = bounds;
    this.parts = parts;
  }

  /** Puts another plate under the parts, or other clearances between them. No part moves. @param {Bounds} bounds */
  rebound(bounds) {
    this.#plate = edgeOf(bounds);
    this.#rules = bounds;
    this.#obstacles = new WeakMap();
    this.#polygons.clear();
  }

  /** Makes the change from `earlier` to the present parts one step to undo. @param {Part[]} earlier */
  commit(earlier) {
    if (earlier === this.parts) return;
    this.#past.push(earlier);
    this.#future = [];
  }

  undo() {
    if (this.#past.length) this.#future.push(this.parts);
    this.parts = this.#past.pop() ?? this.parts;
  }

  redo() {
    if (this.#future.length) this.#past.push(this.parts);
    this.parts = this.#future.pop() ?? this.parts;
  }

  /** Puts a part's origin at `goal` if it is clear there, and else as near as it can slide. @param {number} index @param {Point} goal */
  moveTo(index, goal) {
    const others = this.#around(index);
    const part = this.parts[index];
    const there = { ...part, x: goal.x, y: goal.y };
    const move = { x: goal.x - part.x, y: goal.y - part.y };
    this.#put(index, isClear(this.#bodyOf(there), others) ? there : this.#slid(part, move, others, MOST_SLIDES));
  }

  /** Moves a part straight on, until its first contact at the most. @param {number} index @param {Point} move */
  push(index, move) {
    this.#put(index, this.#slid(this.parts[index], move, this.#around(index), 1));
  }

  /** Turns or mirrors a part about its middle, or in the nearest room. False if there is none. @param {number} index @param {{rotation?: number, mirrored?: boolean}} change */
  turn(index, change) {
    const part = this.parts[index];
    const turned = this.#inRoom({ ...part, ...change }, centreOf(this.#bodyOf(part)), this.#around(index));
    if (turned) this.#put(index, turned);
    return Boolean(turned);
  }

  /** Adds a part as near to the plate's lower left as there is room. False if there is none. @param {Supply} supply */
  add(supply) {
    const { left, bottom } = this.#plate.body;
    for (const rotation of anglesOf(supply.item, 90)) {
      const part = { supply, x: 0, y: 0, rotation, mirrored: false, isKept: true };
      const placed = this.#inRoom(part, { x: left, y: bottom }, this.#around(-1));
      if (!placed) continue;
      this.parts = [...this.parts, placed];
      return true;
    }
    return false;
  }

  /** @param {number} index */
  remove(index) {
    this.parts = this.parts.toSpliced(index, 1);
  }

  /** @param {number} index */
  toggleKept(index) {
    this.parts = this.parts.with(index, { ...this.parts[index], isKept: !this.parts[index].isKept });
  }

  /** The next of a part's allowed angles. @param {number} index */
  nextAngle(index) {
    const { supply, rotation } = this.parts[index];
    return after(anglesOf(supply.item, FREE_STEP), rotation);
  }

  /** The next angle at which one of a part's longest edges lies along the bottom. @param {number} index */
  nextEdgeAngle(index) {
    const { supply, rotation, mirrored } = this.parts[index];
    const length = (/** @type {import("./bodies.js").Edge} */ it) => Math.hypot(it.right - it.left, it.top - it.bottom);
    const edges = edgesOf(this.#polygonOf(supply).rings[0]).sort((a, b) => length(b) - length(a));
    const slopes = edges.slice(0, 8).map(({ from, to }) => (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI);
    return after(
      slopes.map((slope) => (mirrored ? slope : -slope)),
      rotation,
    );
  }

  /** A part that someone has placed by hand is kept. @param {number} index @param {Part} part */
  #put(index, part) {
    const { x, y, rotation, mirrored } = this.parts[index];
    const isSame = part.x === x && part.y === y && part.rotation === rotation && part.mirrored === mirrored;
    if (!isSame) this.parts = this.parts.with(index, { ...part, isKept: true });
  }

  /** @param {Part} part @param {Point} move @param {Obstacle[]} others @param {number} slides @returns {Part} */
  #slid(part, move, others, slides) {
    const length = Math.hypot(move.x, move.y);
    if (!slides || length < SHORTFALL) return part;
    const contact = firstContact(this.#bodyOf(part), move, others);
    const share = contact ? Math.max(0, contact.share - SHORTFALL / length) : 1;
    const moved = { ...part, x: part.x + share * move.x, y: part.y + share * move.y };
    if (!contact) return moved;

    // What is left of the move goes on along the obstacle.
    const { normal } = contact;
    const along = (1 - share) * (move.y * normal.x - move.x * normal.y);
    return this.#slid(moved, { x: -along * normal.y, y: along * normal.x }, others, slides - 1);
  }

  /** The part with its middle as near to `wish` as there is room. @param {Part} part @param {Point} wish @param {Obstacle[]} others */
  #inRoom(part, wish, others) {
    const body = this.#bodyOf(part);
    const middle = centreOf(body);
    /** @param {Point} place */
    const at = (place) => ({ ...part, x: part.x + place.x - middle.x, y: part.y + place.y - middle.y });
    const distance = (/** @type {Point} */ { x, y }) => Math.hypot(x - wish.x, y - wish.y);

    const places = [wish, ...this.#placesFor(body, others)].sort((a, b) => distance(a) - distance(b));
    const room = places.find((place) => isClear(this.#bodyOf(at(place)), others));
    return room && this.#slid(at(room), { x: wish.x - room.x, y: wish.y - room.y }, others, MOST_SLIDES);
  }

  /** Places for a body's middle: a grid over the plate, and tight beside each part. @param {import("./bodies.js").Body} body @param {Obstacle[]} others */
  #placesFor(body, others) {
    const plate = this.#plate.body;
    const half = { x: (body.right - body.left) / 2, y: (body.top - body.bottom) / 2 };
    const step = Math.sqrt(((plate.right - plate.left) * (plate.top - plate.bottom)) / PLACES_TRIED);
    const margin = this.#rules.margin + body.error + plate.error + 20 * SHORTFALL;
    const xs = spread(plate.left + half.x + margin, plate.right - half.x - margin, step);
    const ys = spread(plate.bottom + half.y + margin, plate.top - half.y - margin, step);

    const beside = others.slice(1).flatMap(({ body: other, clearance }) => {
      const gap = clearance + body.error + other.error + 20 * SHORTFALL;
      return [
        { x: other.right + gap + half.x, y: other.bottom + half.y },
        { x: other.left + half.x, y: other.top + gap + half.y },
      ];
    });
    return [...xs.flatMap((x) => ys.map((y) => ({ x, y }))), ...beside];
  }

  /** The plate, and then every part but one. @param {number} index @returns {Obstacle[]} */
  #around(index) {
    const others = this.parts.filter((_, other) => other !== index);
    return [this.#plate, ...others.map((part) => this.#obstacleOf(part))];
  }

  /** @param {Part} part */
  #obstacleOf(part) {
    const obstacle = this.#obstacles.get(part) ?? { body: this.#bodyOf(part), clearance: this.#rules.spacing };
    this.#obstacles.set(part, obstacle);
    return obstacle;
  }

  /** @param {Part} part */
  #bodyOf(part) {
    return partBody(this.#polygonOf(part.supply), part);
  }

  /** @param {Supply} supply */
  #polygonOf(supply) {
    const polygon = this.#polygons.get(supply) ?? polygonOf(cutShape(supply.item), this.#rules.part_in_part !== false);
    this.#polygons.set(supply, polygon);
    return polygon;
  }
}

/** @param {Bounds} bounds @returns {Obstacle} */
const edgeOf = ({ plate, margin }) => ({ body: plateBody(plate), clearance: margin });

/** @param {Item} item @param {number} freeStep @returns {number[]} */
function anglesOf({ rotations }, freeStep) {
  if (typeof rotations !== "string") return rotations ?? QUARTER_TURNS;
  return Array.from({ length: 360 / freeStep }, (_, step) => step * freeStep);
}

/** The first of `angles` that an anticlockwise turn from `angle` comes to. @param {number[]} angles @param {number} angle */
function after(angles, angle) {
  const turnTo = (/** @type {number} */ other) => (((other - angle - 0.01) % 360) + 360) % 360;
  return angles.reduce((nearest, other) => (turnTo(other) < turnTo(nearest) ? other : nearest));
}

/** Numbers from `first` to `last`, both included, about `step` apart. @param {number} first @param {number} last @param {number} step */
function spread(first, last, step) {
  const steps = Math.max(1, Math.ceil((last - first) / step));
  return last < first ? [] : Array.from({ length: steps + 1 }, (_, index) => first + ((last - first) * index) / steps);
}
