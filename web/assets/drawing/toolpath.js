// Paints the way of the torch over a plate: pierces, leads, rapid moves, and what has been cut so far.

import { fromCorner, trace } from "./paths.js";

const COLOURS = { rapid: "#2456c7", cut: "#1c2530", lead: "#d9480f", now: "#ffb400" };

/** @typedef {{rapid: Path2D, cut: Path2D, leads: Path2D, starts: number[][], isPierced: boolean}} Drawn */

/** @param {Toolpath} toolpath @param {import("./paths.js").Box} box the plate's @returns {Drawn[]} */
function drawn({ home, strokes }, box) {
  /** @param {Ring[]} rings */
  const pathOf = (rings) => {
    const path = new Path2D();
    for (const ring of rings) if (ring.length) trace(path, fromCorner(ring, box));
    return path;
  };

  let at = home;
  return strokes.map(({ kind, lead_in, path, lead_out, edge_start, torches }) => {
    const [start, from] = [lead_in[0] ?? path[0], at];
    at = lead_out.at(-1) ?? path[path.length - 1];

    // The other torches repeat the first one's path in +y.
    const shifts = [0, ...(torches?.placements ?? []).map((_, index) => (index + 1) * (torches?.spacing ?? 0))];
    /** @param {Ring} ring @returns {Ring[]} */
    const copies = (ring) => shifts.map((shift) => ring.map(([x, y, ...bulge]) => [x, y + shift, ...bulge]));
    const runsOn = start[0] === from[0] && start[1] === from[1] && kind === "outline";
    return {
      rapid: pathOf([[from.slice(0, 2), start]]),
      cut: pathOf(copies(path)),
      leads: pathOf([...copies(lead_in), ...copies(lead_out)]),
      starts: kind === "mark" || runsOn ? [] : fromCorner(copies([start]).flat(), box),
      isPierced: !edge_start,
    };
  });
}

/**
 * Gives the overlay that shows the first `count` strokes. The last stands out, unless all are shown.
 * @param {Toolpath} toolpath @returns {(count: number) => import("./scene.js").Overlay}
 */
export function toolpathOverlay(toolpath) {
  /** @type {Drawn[] | undefined} */
  let strokes;
  return (count) => (pen, scene, pixel) => {
    strokes ??= drawn(toolpath, scene.plate.box);
    const shown = strokes.slice(0, count);
    /** @param {Path2D[]} paths @param {string} colour @param {number} width @param {number[]} dashes in pixels */
    const draw = (paths, colour, width, dashes = []) => {
      Object.assign(pen, { strokeStyle: colour, lineWidth: width * pixel });
      pen.setLineDash(dashes.map((dash) => dash * pixel));
      for (const path of paths) pen.stroke(path);
    };

    pen.save();
    draw(
      shown.map((stroke) => stroke.cut),
      COLOURS.cut,
      1.2,
    );
    draw(
      shown.map((stroke) => stroke.rapid),
      COLOURS.rapid,
      1.3,
      [5, 3],
    );
    draw(
      shown.map((stroke) => stroke.leads),
      COLOURS.lead,
      2,
    );
    if (count < strokes.length)
      draw(
        shown.slice(-1).map((stroke) => stroke.cut),
        COLOURS.now,
        4,
      );

    Object.assign(pen, { strokeStyle: COLOURS.lead, lineWidth: pixel });
    for (const { starts, isPierced } of shown) {
      pen.fillStyle = isPierced ? COLOURS.lead : "white";
      for (const [x, y] of starts) {
        pen.beginPath();
        pen.arc(x, y, 2.5 * pixel, 0, 2 * Math.PI);
        pen.fill();
        pen.stroke();
      }
    }
    pen.restore();
  };
}
