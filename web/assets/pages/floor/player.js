// A plate's program under its picture: the download, and the torch's path, which plays stroke by stroke.

import { get, messageOf } from "../../api.js";
import { toolpathOverlay } from "../../drawing/toolpath.js";
import { applyZeroIn, zeroChoice } from "../../drawing/zero-choice.js";
import { button, download, fill, h } from "../../elements.js";
import { duration, number, t } from "../../language.js";

const STROKE_MS = 350;
/** A plate of many strokes plays in about so many frames. */
const MOST_FRAMES = 120;

export class Player {
  element = h("div", "player");
  #viewer;
  #shown = "";
  /** It stays so from plate to plate. */
  #isOpen = false;
  #timer = 0;
  #zero = h("select");

  /** @param {import("../../drawing/viewer.js").Viewer} viewer */
  constructor(viewer) {
    this.#viewer = viewer;
    applyZeroIn(this.element);
  }

  /** @param {Layout} layout */
  show(layout) {
    const hasProgram = layout.cutting_s != null && layout.status !== "discarded";
    const shown = `${layout.id} ${hasProgram}`;
    if (shown === this.#shown) return;
    this.#shown = shown;
    this.#zero = zeroChoice(layout.plate);
    if (hasProgram) this.#draw(layout);
    else this.#clear();
  }

  /** @param {...import("../../elements.js").Child} children */
  #clear(...children) {
    clearInterval(this.#timer);
    this.#viewer.overlay("toolpath");
    fill(this.element, ...children);
  }

  /** @param {Layout} layout */
  async #draw(layout) {
    const [controls, shown] = [h("div", "controls"), this.#shown];
    const toggle = button(this.#isOpen ? t("Hide the path") : t("Show the path"), () => {
      this.#isOpen = !this.#isOpen;
      this.#draw(layout);
      this.element.querySelector("button")?.focus();
    });
    const time = h("span", {}, t("About {} on the machine", duration(layout.cutting_s)));
    this.#clear(download(`/layouts/${layout.id}/program`, t("Program")), this.#zero, toggle, time, controls);
    if (!this.#isOpen) return;

    try {
      const toolpath = await get(`/layouts/${layout.id}/toolpath`);
      if (shown === this.#shown && controls.isConnected) fill(controls, ...this.#controls(toolpath, layout));
    } catch (error) {
      fill(controls, h("p", { className: "notice fault", role: "alert" }, messageOf(error)));
    }
  }

  /** @param {Toolpath} toolpath @param {Layout} layout */
  #controls(toolpath, layout) {
    const [overlay, all] = [toolpathOverlay(toolpath), toolpath.strokes.length];
    const slider = h("input", { type: "range", min: "0", max: String(all), ariaLabel: t("Sequence") });
    const caption = h("output");
    const onwards = h("span");
    const kinds = { mark: t("mark"), hole: t("hole"), outline: t("outline"), crop: t("crop line") };
    /** @param {number} count */
    const seek = (count) => {
      slider.valueAsNumber = count;
      const stroke = toolpath.strokes[count - 1];
      const torches = stroke?.torches;
      const setting =
        torches && t("{} torches, {} mm apart", torches.placements.length + 1, number(torches.spacing, 1));
      const what = [stroke && kinds[stroke.kind], setting].filter(Boolean).join(", ");
      caption.value = t("{} of {}", number(count), number(all)) + (what && `: ${what}`);
      this.#viewer.overlay("toolpath", overlay(count));
      const cut = stroke?.number;
      fill(
        onwards,
        cut ? download(`/layouts/${layout.id}/program?from_cut=${cut}`, t("Program from cut {} on", cut)) : null,
      );
    };

    const pause = () => {
      clearInterval(this.#timer);
      play.textContent = t("Play");
    };
    const advance = () => {
      seek(Math.min(all, slider.valueAsNumber + Math.ceil(all / MOST_FRAMES)));
      if (slider.valueAsNumber === all) pause();
    };
    const play = button(t("Play"), () => {
      if (play.textContent !== t("Play")) return pause();
      if (slider.valueAsNumber === all) seek(0);
      play.textContent = t("Pause");
      this.#timer = setInterval(advance, STROKE_MS);
    });
    slider.oninput = () => {
      pause();
      seek(slider.valueAsNumber);
    };

    seek(all);
    const key = h(
      "small",
      {},
      t("Dots are pierces. Dashes are rapid moves: {} m.", number(toolpath.rapid_length / 1000, 1)),
      toolpath.strokes.some((stroke) => stroke.edge_start) && ` ${t("Rings are starts at an edge or in a kerf.")}`,
    );
    return [play, slider, caption, onwards, key];
  }
}
