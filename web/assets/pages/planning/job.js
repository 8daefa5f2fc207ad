// A job: its best layout so far, and how it has improved. When it succeeds, its plan takes over.

import { get, may, poll, send, serverNow } from "../../api.js";
import { plot } from "../../drawing/plot.js";
import { kindsOf } from "../../drawing/scene.js";
import { alertBox, card, confirmed, fill, h, heading, link, progressBar, table } from "../../elements.js";
import { action } from "../../forms.js";
import { grade, number, percent, t } from "../../language.js";
import { follow } from "../../live.js";
import { released } from "../../presses.js";
import { redraw } from "../../view.js";
import { PlateBrowser } from "../floor/plate-browser.js";
import { jobName, standing } from "./jobs.js";

const SEARCH_PAUSE = 600;

/** @param {HTMLElement} main @param {string} id */
export async function jobPage(main, id) {
  const path = `/jobs/${id}`;
  /** @type {Job} */
  let job = await get(path);
  /** @type {Order} */
  const order = await get(`/orders/${job.order_id}`);
  const plates = new PlateBrowser(kindsOf(order));
  const isBatch = order.status === "batch";
  const [notice, top, chart, groups] = [alertBox(), h("div"), h("div"), h("div")];
  const preview = card(t("Best layout so far"), plates.element);
  const side = h("div", "stack", card(t("Utilization over time"), chart), card(t("Progress"), groups));
  preview.hidden = Boolean(job.finished_at);
  fill(main, top, notice, h("div", "columns", preview, side));

  // A job that was just submitted may have ended before this page opened.
  const awaited = !job.plan_id || location.hash === "#new";
  const showBest = bestShower(path, plates);
  await poll(SEARCH_PAUSE, notice, async () => {
    /** @type {[Job, List<Improvement>]} */
    const [now, history] = await Promise.all([get(path), get(`${path}/history`)]);
    job = now;
    if (job.plan_id && awaited) location.replace(`/plans/${job.plan_id}`);
    else {
      await showTop(top, job, isBatch);
      fill(groups, groupTable(job));
      const pointsOf = (/** @type {number} */ index) => history.items.filter((point) => point.subproblem === index);
      fill(chart, plot(job.subproblems.map((subproblem, index) => series(subproblem, pointsOf(index)))));
      await showBest(job);
    }
    return Boolean(job.finished_at);
  });
  if (!awaited)
    await follow(
      () => get(path),
      (/** @type {Job} */ later) => showTop(top, later, isBatch),
    );
}

/** Gives a function that fetches and shows the best plan so far, if that has changed. @param {string} path @param {PlateBrowser} plates */
function bestShower(path, plates) {
  let shown = "";
  return async (/** @type {Job} */ job) => {
    const best = JSON.stringify(
      job.subproblems.map((it) => [it.plates_used, it.min_used_width, it.status === "succeeded"]),
    );
    if (job.finished_at || !job.plates_used || best === shown) return;
    /** @type {Plan | undefined} The job may end between two requests, and the next poll will say so. */
    const plan = await get(`${path}/preview`).catch(() => undefined);
    if (plan?.groups) plates.show(plan);
    shown = plan?.groups ? best : "";
  };
}

/** @param {HTMLElement} top @param {Job} job @param {boolean} isBatch */
async function showTop(top, job, isBatch) {
  await released();
  const isFinishing = job.finish_requested && !job.finished_at;
  redraw(
    top,
    { key: "summary", state: () => [job.status, job.finish_requested, job.plan], build: () => summary(job, isBatch) },
    isFinishing && h("p", "notice", t("Finishing. Each thickness gets one second at least.")),
    job.error ? h("p", "notice fault", job.error) : null,
  );
}

/** @param {Job["subproblems"][number]} subproblem @param {Improvement[]} points */
function series(subproblem, points) {
  const { started_at, finished_at } = subproblem;
  const until = started_at
    ? ((finished_at ? Date.parse(finished_at) : serverNow()) - Date.parse(started_at)) / 1000
    : 0;
  return { name: grade(subproblem), points, until };
}

/** @param {Job} job @param {boolean} isBatch */
function summary(job, isBatch) {
  const cancel = async () => {
    if (await confirmed(t("Cancel this job and keep no plan?"), t("Cancel job")))
      await send("POST", `/jobs/${job.id}/cancel`);
  };
  const controls = [
    action(t("Cancel job"), cancel),
    !job.finish_requested && action(t("Finish now"), () => send("POST", `/jobs/${job.id}/finish`), "primary"),
  ];
  const toPlan = job.plan_id ? link(`/plans/${job.plan_id}`, t("Open the plan"), "button primary") : null;
  const toParts = isBatch
    ? link("/pool", t("Open the pool"), "button")
    : link(`/orders/${job.order_id}`, t("Open the order"), "button");
  return heading(
    jobName(job),
    standing(job),
    toPlan ?? (job.finished_at && toParts),
    ...(may("erp") && !job.finished_at ? controls : []),
  );
}

/** @param {Job} job */
function groupTable(job) {
  const rows = job.subproblems.map((it) => [
    h("div", {}, grade(it), progressBar(it.progress)),
    number(it.plates_used),
    percent(it.utilization),
  ]);
  return table([t("Thickness"), t("Plates"), t("Utilization")], rows, [1, 2], "");
}
