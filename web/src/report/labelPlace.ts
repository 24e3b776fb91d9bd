import { extent, polygonContains, range } from "d3";

type Point = [number, number];

const GRID = 13;

/** Letters stand side by side, so a label needs this much more room across than up and down. */
const STRETCH = 1.4;

export interface LabelPlace {
  x: number;
  y: number;
  /** From there to the nearest border, up or down. */
  room: number;
}

function clearance([x, y]: Point, rings: Point[][]): number {
  let least = Infinity;
  for (const ring of rings) {
    ring.forEach(([ax, ay], i) => {
      const [bx, by] = ring[i + 1] ?? [ax, ay];
      const [px, py, dx, dy] = [(x - ax) / STRETCH, y - ay, (bx - ax) / STRETCH, by - ay];
      const along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
      least = Math.min(least, (px - along * dx) ** 2 + (py - along * dy) ** 2);
    });
  }
  return Math.sqrt(least);
}

/** The roomiest spot inside an outline. The centre of gravity of Florida or Croatia is at the edge, or outside. */
export function labelPlace(outline: Point[], others: Point[][], [cx, cy]: Point): LabelPlace {
  const [left = 0, right = 0] = extent(outline, ([x]) => x);
  const [top = 0, bottom = 0] = extent(outline, ([, y]) => y);
  const steps = range(0.5 / GRID, 1, 1 / GRID);
  const spots = steps.flatMap((u) => steps.map((v): Point => [left + u * (right - left), top + v * (bottom - top)]));
  let best = { x: cx, y: cy, room: 0, merit: -Infinity };
  for (const [x, y] of spots) {
    if (!polygonContains(outline, [x, y]) || others.some((hole) => polygonContains(hole, [x, y]))) continue;
    const room = clearance([x, y], [outline, ...others]);
    const merit = room - 0.1 * Math.hypot(x - cx, y - cy);
    if (merit > best.merit) best = { x, y, room, merit };
  }
  return best;
}
