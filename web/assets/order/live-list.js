// A searchable table of jobs or orders that follows the server, with its filters in the address.

import { list, poll } from "../api.js";
import { alertBox, button, h } from "../elements.js";
import { filterBar, filterInAddress } from "../filters.js";
import { t } from "../language.js";
import { released } from "../presses.js";
import { redraw, withRowIds } from "../view.js";

/** @template {{id: string}} T */
export class LiveList {
  #notice = alertBox();
  #table = h("div");
  #foot = h("div");
  /** How many records to show, at least. */
  #wanted = 1;
  #requests = 0;

  /**
   * @param {string} path @param {string[]} filterNames @param {(records: T[]) => HTMLTableElement} tableOf
   * @param {() => Element} [welcome] what to show while there is no record at all
   */
  constructor(path, filterNames, tableOf, welcome) {
    this.unfiltered = Object.fromEntries(filterNames.map((name) => [name, ""]));
    this.filter = filterInAddress(this.unfiltered);
    this.path = path;
    this.tableOf = tableOf;
    this.welcome = welcome;
    this.elements = [this.#notice, this.#table, this.#foot];
  }

  /** @param {...HTMLElement} fields that write into `filter` */
  filters(...fields) {
    return filterBar(this.filter, this.unfiltered, fields, () => this.#refreshNow(1));
  }

  /** @param {number} pause milliseconds */
  follow(pause) {
    poll(pause, this.#notice, () => this.#refresh());
  }

  /** The next poll reports a failure. @param {number} wanted */
  #refreshNow(wanted) {
    this.#wanted = wanted;
    this.#refresh().catch(() => {});
  }

  async #refresh() {
    const request = ++this.#requests;
    /** @type {List<T>} */
    const { items, next_cursor } = await list(this.path, this.filter, this.#wanted);
    await released();
    if (request !== this.#requests) return;

    const ids = items.map((record) => record.id);
    redraw(this.#table, items.length > 0 && withRowIds(this.tableOf(items), ids));
    const isFiltered = Object.values(this.filter).some(Boolean);
    const empty = (!isFiltered && this.welcome) || nothing;
    redraw(
      this.#foot,
      Boolean(next_cursor) && button(t("Show more"), () => this.#refreshNow(items.length + 1)),
      !items.length && { key: empty, build: empty },
    );
  }
}

const nothing = () => h("p", "empty", t("Nothing matches."));
