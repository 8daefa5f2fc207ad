// Calls the JSON API, and knows who is signed in.

import { t } from "./language.js";

/** @typedef {Pick<components["schemas"]["Problem"], "layout_ids" | "job_ids" | "stock_ids">} Obstacles What stands in the way. */

/** A refusal by the server, or no answer at all (status 0). */
export class Problem extends Error {
  /** @param {number} status @param {string} detail @param {Remark[]} faults @param {Obstacles} obstacles */
  constructor(status, detail, faults = [], obstacles = {}) {
    super(detail);
    this.status = status;
    this.faults = faults;
    this.obstacles = obstacles;
  }
}

/** @type {Session} */
export const session = { open: false, role: null, name: null };

/** @param {Role} role */
export const may = (role) => session.role === role || session.role === "admin";

let clockLead = 0;

/** The time by the server's clock, to the second: a tablet's own may be far off. */
export const serverNow = () => Date.now() - clockLead;

const UNSAVED = "unsaved";

/** What an ended session kept from being saved, in words. @param {boolean} isLastTime it need not be told again */
export function unsavedWords(isLastTime) {
  const path = sessionStorage.getItem(UNSAVED);
  if (isLastTime) sessionStorage.removeItem(UNSAVED);
  const what = path?.endsWith("/cut") ? t("The cut was not saved.") : t("What you last sent was not saved.");
  return path ? `${what} ${t("Your session had ended; send it again once you are signed in.")}` : "";
}

export function goToSignIn() {
  location.replace(`/sign-in?${new URLSearchParams({ next: location.pathname + location.search + location.hash })}`);
}

/** JSON would turn a number that was not understood into null, which means something else. @param {string} _ @param {unknown} value */
function refuseNaN(_, value) {
  if (Number.isNaN(value)) throw new Error(t("Nothing was saved. Correct what is marked, and try again."));
  return value;
}

/**
 * @template T
 * @param {string} method @param {string} path @param {object} [body] @param {Record<string, string>} [headers]
 * @returns {Promise<T>}
 */
export async function send(method, path, body, headers = {}) {
  const isJson = body && !(body instanceof FormData);
  const response = await fetch(`/v1${path}`, {
    method,
    // After Back, the browser would otherwise give the answers of the earlier visit.
    cache: "no-cache",
    body: isJson ? JSON.stringify(body, refuseNaN) : body,
    // With this header, the server's faults name fields as the forms do.
    headers: { "platenest-page": "1", ...(isJson && { "content-type": "application/json" }), ...headers },
  }).catch(() => {
    throw new Problem(0, t("The server does not answer."));
  });
  const lead = Date.now() - Date.parse(response.headers.get("date") ?? "");
  clockLead = Math.abs(lead) > 2000 ? lead : 0;

  const answer = await response.json().catch(() => null);
  const isCutShort = answer === null && response.headers.get("content-type") === "application/json";
  if (isCutShort) throw new Problem(0, t("The server does not answer."));
  if (response.ok) return answer;

  if (response.status === 401 && path !== "/session") {
    if (method !== "GET") sessionStorage.setItem(UNSAVED, path);
    goToSignIn();
  }
  throw new Problem(response.status, answer?.detail ?? `HTTP ${response.status}`, answer?.errors, answer ?? {});
}

/**
 * @template T
 * @param {string} path @param {Record<string, unknown>} [query] empty values are left out
 * @returns {Promise<T>}
 */
export function get(path, query = {}) {
  const pairs = Object.entries(query).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
  return send("GET", pairs.length ? `${path}?${new URLSearchParams(pairs)}` : path);
}

/**
 * The items of a list, page after page, until there are at least `wanted`.
 * @template T
 * @param {string} path @param {Record<string, unknown>} [query]
 * @returns {Promise<List<T>>}
 */
export async function list(path, query = {}, wanted = Infinity) {
  /** @type {List<T>} */
  const all = { items: [] };
  do {
    /** @type {List<T>} */
    const page = await get(path, { ...query, cursor: all.next_cursor });
    all.items.push(...page.items);
    all.next_cursor = page.next_cursor;
  } while (all.next_cursor && all.items.length < wanted);
  return all;
}

/**
 * Runs `step` now and again after each pause while the page is in view, until it answers `true`.
 * A failure shows in `notice` until a step succeeds.
 * @param {number} pause milliseconds @param {HTMLElement} notice @param {() => Promise<unknown>} step
 */
export async function poll(pause, notice, step) {
  do {
    try {
      const isOver = (await step()) === true;
      notice.textContent = "";
      if (isOver) return;
    } catch (error) {
      notice.textContent = messageOf(error);
    }
    do await new Promise((resolve) => setTimeout(resolve, pause));
    while (document.hidden);
  } while (notice.isConnected);
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** A name as one step of a path. A browser takes dots alone for a way to another path. @param {string} name */
export function pathStep(name) {
  const detail = t("a name of dots alone cannot be used in an address; choose another.");
  if (name === "." || name === "..") throw new Problem(422, detail, [{ pointer: "/id", detail }]);
  return encodeURIComponent(name);
}
