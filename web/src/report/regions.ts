import { type Geometry, geometryOf } from "./geometry";
import type { Shapes } from "./model";

/** The id of the population-weighted total, which has no place on a map. */
export const ALL = "ALL";

/** What the figures of one report share about its regions: their outlines, and where their curves are. */
export class Regions {
  readonly #shapes: Shapes | undefined;
  readonly #outlined: Set<string | null>;
  readonly #openers = new Map<string, () => void>();
  #geometry: Geometry | undefined;

  constructor(shapes?: Shapes) {
    this.#shapes = shapes;
    this.#outlined = new Set(shapes?.regions);
  }

  hasShape(region: string): boolean {
    return this.#outlined.has(region);
  }

  geometry(): Geometry | undefined {
    this.#geometry ??= this.#shapes && geometryOf(this.#shapes);
    return this.#geometry;
  }

  offer(spellings: string[], open: () => void): void {
    for (const spelling of spellings) if (!this.#openers.has(spelling)) this.#openers.set(spelling, open);
  }

  /** What brings a region's curves into view, if the report has them. */
  opener(idOrName: string): (() => void) | undefined {
    return this.#openers.get(idOrName);
  }
}
