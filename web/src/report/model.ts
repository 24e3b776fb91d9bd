// A report as ReportJson writes it. Dates are ISO texts, and null is "no value".
import type { GeometryCollection, Topology } from "topojson-specification";

export type Unit = "text" | "date" | "number" | "count" | "share" | "change";
export type Value = number | null;
export type Cell = string | Value;

export interface Report {
  title: string;
  version: string;
  command: string;
  trusted: boolean;
  answers: string[];
  cautions: string[];
  reading: string[];
  assumptions: string[];
  sources: string[];
  sections: Section[];
  findings: Block[];
  shapes?: Shapes;
}

export interface Section {
  title: string;
  blocks: Block[];
}

export type Block = { kind: "text"; text: string } | Listing | Chart | RegionMap | Explorer;

export interface Titled {
  title: string;
  caption: string;
}

export interface Column {
  key: string;
  label: string;
  unit: Unit;
}

export interface Listing extends Titled {
  kind: "listing";
  columns: Column[];
  rows: Cell[][];
}

export interface Axis {
  label: string;
  unit: Unit;
  log: boolean;
}

export type Point = [x: Cell, y: Value, lower?: Value, upper?: Value, name?: string];

export interface Layer {
  mark: "line" | "dots" | "bars" | "guide";
  label: string;
  panel: string;
  points: Point[];
}

export interface Chart extends Titled {
  kind: "chart";
  x: Axis;
  y: Axis;
  layers: Layer[];
}

export type RegionValue = [region: string, name: string, median: Value, lower: Value, upper: Value];

export interface RegionMap extends Titled {
  kind: "map";
  unit: Unit;
  views: { label: string; values: RegionValue[] }[];
}

export interface Panel extends Titled {
  key: string;
  unit: Unit;
  mapped: boolean;
}

export interface Curve {
  panel: string;
  label: string;
  role: "estimate" | "reported" | "reference";
  start: string;
  step: number;
  values: Value[];
  lower: Value[];
  upper: Value[];
}

export type Packed = [whole: boolean, ...steps: Value[]];
export type PackedCurve = [
  panel: string,
  label: string,
  role: Curve["role"],
  start: string,
  step: number,
  values: Packed,
  lower: Packed,
  upper: Packed,
];

export type Marker = [panel: string, date: string, median: Value, lower: Value, upper: Value, text: string];

export interface Place<C = Curve> {
  region: string;
  name: string;
  curves: C[];
  markers: Marker[];
}

export interface Explorer extends Titled {
  kind: "explorer";
  panels: Panel[];
  places: Place<PackedCurve>[];
}

export interface UserShapes {
  /** Coordinates were multiplied by this, and rounded. */
  scale: number;
  /** A ring is x and y by turns. */
  outlines: { name: string; rings: number[][] }[];
}

export type Shapes = {
  /** Whether coordinates are longitudes and latitudes, and so still need a projection. */
  degrees: boolean;
  /** The region that each shape shows, or null. */
  regions: (string | null)[];
} & (
  { topology: Topology<{ regions: GeometryCollection<{ name: string }>; borders?: GeometryCollection }> } | UserShapes
);
