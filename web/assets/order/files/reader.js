// Has the API compose the draft's files into rows, again whenever a file or one of its settings changes.

import { goToSignIn, messageOf, Problem, send } from "../../api.js";
import { locale, t } from "../../language.js";
import { released } from "../../presses.js";
import { settingsOf } from "./columns.js";
import { takeRows } from "./identity.js";
import { shelved } from "./shelf.js";

/** @typedef {import("../draft.js").Draft} Draft */
/** @typedef {import("../draft.js").Source} Source */

export class Reader {
  /** How each file was read. One whose bytes are lost has `null`. @type {Map<Source, FileReport | null>} */
  reports = new Map();
  /** The contours or the columns of the files that show them. @type {WeakMap<Source, DrawingPreview | ListPreview>} */
  previews = new WeakMap();
  /** Why the last reading gave nothing. */
  failure = "";
  isBusy = false;
  /** The files and the settings of the last reading that was started. */
  #asked = "";
  #running = new AbortController();
  /** The request behind each file's preview. @type {WeakMap<Source, string>} */
  #previewed = new WeakMap();

  /** @param {Draft} draft @param {() => void} onChange @param {(share: number) => void} onProgress of the upload */
  constructor(draft, onChange, onProgress) {
    this.draft = draft;
    this.onChange = onChange;
    this.onProgress = onProgress;
  }

  /** Starts a reading, unless the last one was of the same files and settings. */
  refresh() {
    const wanted = JSON.stringify(this.draft.sources.map((source) => [source.key, this.#settingsOf(source)]));
    if (wanted === this.#asked) return;
    this.#asked = wanted;
    this.retry();
  }

  async retry() {
    this.#running.abort();
    this.#running = new AbortController();
    const { signal } = this.#running;
    this.isBusy = true;
    this.onProgress(0);

    const outcome = await this.#compose(signal).catch((/** @type {Error} */ error) => error);
    await released();
    if (signal.aborted) return;
    this.failure = outcome instanceof Error ? reasonOf(outcome) : "";
    if (!(outcome instanceof Error)) this.#take(outcome.composed, outcome.sent);
    this.isBusy = false;
    this.onChange();
    for (const source of this.draft.sources) this.preview(source);
  }

  /** @param {AbortSignal} signal */
  async #compose(signal) {
    // The rows must be known by the settings that they were read with, though the user may be typing others.
    const sources = structuredClone(this.draft.sources);
    const settings = this.draft.sources.map((source) => this.#settingsOf(source));
    const blobs = await Promise.all(sources.map((source) => shelved(source.key)));

    const [body, sent] = [new FormData(), sources.filter((_, index) => blobs[index])];
    for (const [index, blob] of blobs.entries()) if (blob) body.append("file", blob, sources[index].name);
    body.append("settings", JSON.stringify(settings.filter((_, index) => blobs[index])));
    signal.throwIfAborted();
    return { sent, composed: sent.length ? await upload(body, signal, this.onProgress) : { rows: [], files: [] } };
  }

  /** @param {PartsList} composed @param {Source[]} sent */
  #take({ rows, files }, sent) {
    takeRows(this.draft, rows, sent);
    const reports = new Map(sent.map((source, index) => [source.key, files[index]]));
    this.reports = new Map(this.draft.sources.map((source) => [source, reports.get(source.key) ?? null]));
    for (const [source, report] of this.reports) if (report && needsChoices(report)) source.isOpen ??= true;
  }

  /** The columns for orders and dates count only for the pool. @param {Source} source @returns {Record<string, string>} */
  #settingsOf({ values }) {
    const { pool, dates } = this.draft.settings;
    return settingsOf({ ...values, pool, dates });
  }

  /** Fetches the contours or the columns, if they are to be shown. @param {Source} source */
  async preview(source) {
    const [reading] = this.reports.get(source)?.readings ?? [];
    const settings = this.#settingsOf(source);
    if (reading?.row_units) settings.units = reading.row_units;
    if (reading?.row_layers.length) settings.layers = reading.row_layers.join(",");
    const request = JSON.stringify([source.key, settings]);
    if (!source.isOpen || this.#previewed.get(source) === request) return;
    this.#previewed.set(source, request);

    const body = new FormData();
    for (const [name, value] of Object.entries(settings)) body.append(name, value);
    body.append("file", (await shelved(source.key)) ?? new Blob(), source.name);
    /** @type {DrawingPreview | ListPreview | undefined} A file that is no drawing at all has none. */
    const preview = await send("POST", "/drawings/preview", body).catch(() => undefined);
    await released();
    if (this.#previewed.get(source) !== request) return;

    if (preview) this.previews.set(source, preview);
    else for (const known of [this.previews, this.#previewed]) known.delete(source);
    this.onChange();
  }
}

/** The cure for a fault or a question mostly lies among the file's columns or contours. @param {FileReport} report */
const needsChoices = ({ faults, decisions }) => faults.length + decisions.length > 0;

/** @param {Error} error */
const reasonOf = (error) =>
  (error instanceof Problem && error.faults.map((fault) => fault.detail).join("\n")) || messageOf(error);

/**
 * `fetch` cannot tell how much of a body has gone.
 * @param {FormData} body @param {AbortSignal} signal @param {(share: number) => void} onProgress
 * @returns {Promise<PartsList>}
 */
function upload(body, signal, onProgress) {
  const request = new XMLHttpRequest();
  request.open("POST", "/v1/drawings/compose");
  request.setRequestHeader("accept-language", locale);
  request.setRequestHeader("platenest-page", "1");
  request.responseType = "json";
  request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
  signal.onabort = () => request.abort();
  request.send(body);

  return new Promise((resolve, reject) => {
    request.onloadend = () => {
      const { status, response } = request;
      if (status === 200 && response) return resolve(response);
      if (status === 401) goToSignIn();
      reject(new Problem(status, response?.detail ?? t("The server does not answer."), response?.errors));
    };
  });
}
