// Redraws part of a page with morphdom, which changes only what differs. So its user keeps the focus and the typed text.

import { h } from "./elements.js";
import vendored from "./vendor/morphdom.js";

const morphdom = /** @type {typeof import("morphdom").default} */ (vendored);

/**
 * @typedef {object} Piece A child that has a life of its own, such as a field or a form. It is never patched.
 * @property {unknown} key what it stands for
 * @property {() => unknown} [state] it is built anew when this changes, other than by typing in it
 * @property {() => Element} build
 */
/** @typedef {{element: Element, state: string | undefined}} Built */

/** The pieces that each parent shows, by their keys. @type {WeakMap<Element, Map<unknown, Built>>} */
const shown = new WeakMap();
/** By these, morphdom pairs an element on the page with its new version. @type {WeakMap<Node, unknown>} */
const keys = new WeakMap();
/** Each of these stands in a new version for a piece that stays as it is. @type {WeakSet<Node>} */
const standIns = new WeakSet();
let piecesBuilt = 0;

/**
 * Makes `children` the content of `parent`, and gives the elements of the pieces among them.
 * A plain element is patched into the one that is there. Of its handlers, it may have only `onclick`.
 * @param {Element} parent @param {...(Piece | Element | false | null | undefined)} children
 */
export function redraw(parent, ...children) {
  const before = shown.get(parent) ?? new Map();
  /** @type {Map<unknown, Built>} */
  const now = new Map();
  const fresh = children.map((child) => {
    if (!child || child instanceof Element) return child;
    const built = upToDate(child, before.get(child.key));
    now.set(child.key, built);
    return built === before.get(child.key) ? standIn(built.element) : built.element;
  });
  shown.set(parent, now);

  const focused = document.activeElement;
  const owner = [...before].find(([, { element }]) => element.contains(focused));
  morphdom(parent, h("div", {}, ...fresh), MORPHING);
  if (owner && focused && focused !== document.activeElement) refocus(focused, now.get(owner[0])?.element);
  return [...now.values()].map(({ element }) => element);
}

/** Lets each row of a table follow its record when others come and go. @param {HTMLTableElement} table @param {string[]} ids */
export function withRowIds(table, ids) {
  for (const [index, row] of [...table.tBodies[0].rows].entries()) keys.set(row, `row ${ids[index]}`);
  return table;
}

/** @type {Parameters<typeof morphdom>[2]} */
const MORPHING = {
  childrenOnly: true,
  getNodeKey: (node) => keys.get(node) ?? (node instanceof Element && node.id),
  onBeforeElUpdated(old, fresh) {
    old.onclick = standIns.has(fresh) ? old.onclick : fresh.onclick;
    return !standIns.has(fresh);
  },
  // A form puts its remarks among the fields, and takes them away itself.
  onBeforeNodeDiscarded: (node) => !(node instanceof Element && node.matches(".remark")),
};

/** @param {Piece} piece @param {Built | undefined} earlier @returns {Built} */
function upToDate({ state, build }, earlier) {
  const stateNow = () => JSON.stringify(state?.());
  if (earlier && earlier.state === stateNow()) return earlier;

  const built = { element: build(), state: stateNow() };
  keys.set(built.element, `piece ${++piecesBuilt}`);
  built.element.addEventListener("input", () => {
    built.state = stateNow();
  });
  return built;
}

/** @param {Element} element */
function standIn(element) {
  const copy = element.cloneNode();
  keys.set(copy, keys.get(element));
  standIns.add(copy);
  return copy;
}

/** Gives the focus to what has taken the place of `lost`. @param {Element} lost @param {Element | undefined} within */
function refocus(lost, within) {
  const isLike = (/** @type {Element} */ other) =>
    ["name", "data-number"].every((name) => other.getAttribute(name) === lost.getAttribute(name));
  const like = [...(within?.getElementsByTagName(lost.localName) ?? [])].find(isLike);
  if (like instanceof HTMLElement || like instanceof SVGElement) like.focus({ preventScroll: true });
}
