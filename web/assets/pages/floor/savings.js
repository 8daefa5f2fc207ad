// What common lines, edge starts and several torches save of the machine's time.

import { duration, t } from "../../language.js";

/** Seconds. A smaller saving is not worth a figure. */
const LEAST_SAVING = 30;

const SAVINGS = /** @type {const} */ (["common_lines", "edge_starts", "torches"]);

/**
 * The time of a plan or a plate without each saving that it has.
 * @param {{cutting_s?: number | null, figures: Figures}} planned @returns {[string, string][]}
 */
export function savingFacts({ cutting_s, figures: { saved_s } }) {
  if (cutting_s == null || !saved_s) return [];
  const labels = {
    common_lines: t("Without common lines"),
    edge_starts: t("With a pierce for each cut"),
    torches: t("With one torch"),
  };
  const worthwhile = SAVINGS.filter((name) => saved_s[name] >= LEAST_SAVING);
  return worthwhile.map((name) => [labels[name], duration(cutting_s + saved_s[name])]);
}

/** A sentence for each saving that a changed plate has less of. @param {Figures} before @param {Figures} after */
export function lostSavings(before, after) {
  const sentences = {
    common_lines: (/** @type {string} */ time) => t("Common lines now save {} less.", time),
    edge_starts: (/** @type {string} */ time) => t("Edge starts now save {} less.", time),
    torches: (/** @type {string} */ time) => t("Several torches now save {} less.", time),
  };
  return SAVINGS.flatMap((name) => {
    const lost = (before.saved_s?.[name] ?? 0) - (after.saved_s?.[name] ?? 0);
    return lost >= LEAST_SAVING ? [sentences[name](duration(lost))] : [];
  });
}
