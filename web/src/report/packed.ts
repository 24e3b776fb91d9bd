// Undoes the packing of curves that ShortNumbers.java describes.
import type { Packed, Place, Value } from "./model";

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

function unpack({ whole, steps }: Packed): Value[] {
  let sum = 0;
  return steps.map((step) => {
    if (step === null) return null;
    sum += step;
    return whole ? sum : ofRank(sum);
  });
}

export function unpackPlace(place: Place<Packed>): Place {
  const curves = place.curves.map((curve) => ({
    ...curve,
    values: unpack(curve.values),
    lower: unpack(curve.lower),
    upper: unpack(curve.upper),
  }));
  return { ...place, curves };
}
