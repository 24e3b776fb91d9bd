// Projects a report's shapes once, onto a sheet that every map then scales to its own width.
import {
  geoArea,
  geoAzimuthalEqualArea,
  geoCentroid,
  geoDistance,
  geoEqualEarth,
  geoIdentity,
  geoPath,
  type GeoProjection,
  greatest,
  max,
  polygonArea,
  range,
} from "d3";
import type { Geometry as GeoJson, MultiPolygon, Polygon, Position } from "geojson";
import { feature, mesh } from "topojson-client";
import { type LabelPlace, labelPlace } from "./labelPlace";
import type { Shapes, UserShapes } from "./model";

export const SHEET_WIDTH = 1000;
const TALLEST_SHEET = 900;

/** Regions that reach further than this from their middle, in radians, get a map of the world. */
const CONTINENT = 0.9;

export interface Outline {
  region: string | null;
  name: string;
  path: string;
  /** Of its largest part. */
  centre: [number, number];
  area: number;
  labelPlace: () => LabelPlace;
}

export interface Geometry {
  height: number;
  outlines: Outline[];
  /** Heavier lines, such as those between the states on a map of counties. */
  borders: string;
}

interface Shape {
  name: string;
  geometry: GeoJson | null;
}

function partsOf(geometry: GeoJson | null): Position[][][] {
  if (geometry?.type === "Polygon") return [geometry.coordinates];
  return geometry?.type === "MultiPolygon" ? geometry.coordinates : [];
}

function largestPart(geometry: GeoJson | null, degrees: boolean): Polygon {
  const area = (coordinates: Position[][]) =>
    degrees
      ? geoArea({ type: "Polygon", coordinates })
      : Math.abs(polygonArea((coordinates[0] ?? []) as [number, number][]));
  return { type: "Polygon", coordinates: greatest(partsOf(geometry), area) ?? [] };
}

function projectionFor(points: Position[]): GeoProjection {
  const [longitude, latitude] = geoCentroid({ type: "MultiPoint", coordinates: points });
  const reach = max(points, (point) => geoDistance(point as [number, number], [longitude, latitude])) ?? Infinity;
  return reach < CONTINENT ? geoAzimuthalEqualArea().rotate([-longitude, -latitude]).clipAngle(120) : geoEqualEarth();
}

/** A user's rings are projected point by point and filled by the even-odd rule, so their winding cannot matter. */
function flattened({ outlines, scale }: UserShapes, degrees: boolean): Shape[] {
  const points = (ring: number[]) =>
    range(0, ring.length, 2).map((i): [number, number] => [(ring[i] ?? 0) / scale, (ring[i + 1] ?? 0) / scale]);
  const projection = degrees ? projectionFor(outlines.flatMap(({ rings }) => rings.flatMap(points))) : undefined;
  const place = ([x, y]: [number, number]) => projection?.([x, y]) ?? [x, -y];
  return outlines.map(({ name, rings }) => ({
    name,
    geometry: {
      type: "MultiPolygon",
      coordinates: rings.map((ring) => [points(ring).map(place)]),
    } satisfies MultiPolygon,
  }));
}

export function geometryOf(shapes: Shapes): Geometry {
  const atlas = "topology" in shapes ? shapes.topology : undefined;
  const spherical = atlas !== undefined && shapes.degrees;
  const all: Shape[] =
    "topology" in shapes
      ? feature(shapes.topology, shapes.topology.objects.regions).features.map(({ geometry, properties }) => ({
          name: properties.name,
          geometry,
        }))
      : flattened(shapes, shapes.degrees);
  const mains = all.map(({ geometry }) => largestPart(geometry, spherical));

  // The map frames the regions in the data. Of a country it frames the mainland, or France would bring in South America.
  const framed = all.flatMap(({ geometry }, i) =>
    shapes.regions[i] == null ? [] : ((spherical ? mains[i] : geometry) ?? []),
  );
  const frame = { type: "GeometryCollection", geometries: framed } as const;
  const projection = spherical
    ? projectionFor(framed.flatMap((part) => (part.type === "Polygon" ? (part.coordinates[0] ?? []) : [])))
    : geoIdentity();
  const margin = spherical ? 30 : 8;
  const [[, top], [, bottom]] = geoPath(projection.fitSize([SHEET_WIDTH - 2 * margin, TALLEST_SHEET], frame)).bounds(
    frame,
  );
  const height = Math.min(TALLEST_SHEET, Math.ceil(bottom - top) + 2 * margin);
  projection.fitExtent(
    [
      [margin, margin],
      [SHEET_WIDTH - margin, height - margin],
    ],
    frame,
  );
  projection.clipExtent([
    [0, 0],
    [SHEET_WIDTH, height],
  ]);
  const path = geoPath(projection).digits(1);

  const outlines = all.map(({ name, geometry }, i) => {
    const main = mains[i] ?? largestPart(null, false);
    const centre = path.centroid(main);
    const projected = (ring: Position[]) =>
      ring.flatMap((point) => {
        const at = projection(point as [number, number]);
        return at ? [at] : [];
      });
    return {
      region: shapes.regions[i] ?? null,
      name,
      path: (geometry && path(geometry)) ?? "",
      centre,
      area: path.area(main),
      labelPlace: () => {
        const rings = partsOf(geometry)
          .flat()
          .filter((ring) => ring !== main.coordinates[0]);
        return labelPlace(projected(main.coordinates[0] ?? []), atlas ? [] : rings.map(projected), centre);
      },
    };
  });
  const borders = atlas?.objects.borders && path(mesh(atlas, atlas.objects.borders));
  return { height, outlines: outlines.filter((outline) => outline.path), borders: borders ?? "" };
}
