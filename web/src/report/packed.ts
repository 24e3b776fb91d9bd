// Undoes the packing of curves that ShortNumbers.java describes.
import type { Packed, PackedCurve, Place, Value } from "./model";

const PER_DECADE = 9000;
const MOST_DECIMALS = 300;
const POWERS = Array.from({ length: 309 }, (_, power) => Number(`1e${power}`));

function ofRank(rank: number): number {
  if (rank <= 0) return rank === 0 ? 0 : -ofRank(-rank);
  const digits = 1000 + ((rank - 1) % PER_DECADE);
  const decimals = MOST_DECIMALS - Math.floor((rank - 1) / PER_DECADE);
  const power = POWERS[Math.abs(decimals)] ?? Infinity;
  return decimals >= 0 ? digits / power : digits * power;
}

function unpack(packed: Packed): Value[] {
  const whole = packed[0];
  let sum = 0;
  return (packed.slice(1) as Value[]).map((step) => {
    if (step === null) return null;
    sum += step;
    return whole ? sum : ofRank(sum);
  });
}

export function unpackPlace(place: Place<PackedCurve>): Place {
  const curves = place.curves.map(([panel, label, role, start, step, values, lower, upper]) => ({
    panel,
    label,
    role,
    start,
    step,
    values: unpack(values),
    lower: unpack(lower),
    upper: unpack(upper),
  }));
  return { ...place, curves };
}
