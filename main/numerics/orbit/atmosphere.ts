/**
 * Harris-Priester density at mean solar activity: height in km, then kg/m³ at the antapex and the
 * apex of the daytime bulge. From Montenbruck and Gill, Satellite Orbits, as tabulated in Orekit.
 */
const HARRIS_PRIESTER: [heightKm: number, night: number, day: number][] = [
  [100, 4.974e-7, 4.974e-7],
  [120, 2.49e-8, 2.49e-8],
  [130, 8.377e-9, 8.71e-9],
  [140, 3.899e-9, 4.059e-9],
  [150, 2.122e-9, 2.215e-9],
  [160, 1.263e-9, 1.344e-9],
  [170, 8.008e-10, 8.758e-10],
  [180, 5.283e-10, 6.01e-10],
  [190, 3.617e-10, 4.297e-10],
  [200, 2.557e-10, 3.162e-10],
  [210, 1.839e-10, 2.396e-10],
  [220, 1.341e-10, 1.853e-10],
  [230, 9.949e-11, 1.455e-10],
  [240, 7.488e-11, 1.157e-10],
  [250, 5.709e-11, 9.308e-11],
  [260, 4.403e-11, 7.555e-11],
  [270, 3.43e-11, 6.182e-11],
  [280, 2.697e-11, 5.095e-11],
  [290, 2.139e-11, 4.226e-11],
  [300, 1.708e-11, 3.526e-11],
  [320, 1.099e-11, 2.511e-11],
  [340, 7.214e-12, 1.819e-11],
  [360, 4.824e-12, 1.337e-11],
  [380, 3.274e-12, 9.955e-12],
  [400, 2.249e-12, 7.492e-12],
  [420, 1.558e-12, 5.684e-12],
  [440, 1.091e-12, 4.355e-12],
  [460, 7.701e-13, 3.362e-12],
  [480, 5.474e-13, 2.612e-12],
  [500, 3.916e-13, 2.042e-12],
  [520, 2.819e-13, 1.605e-12],
  [540, 2.042e-13, 1.267e-12],
  [560, 1.488e-13, 1.005e-12],
  [580, 1.092e-13, 7.997e-13],
  [600, 8.07e-14, 6.39e-13],
  [620, 6.012e-14, 5.123e-13],
  [640, 4.519e-14, 4.121e-13],
  [660, 3.43e-14, 3.325e-13],
  [680, 2.632e-14, 2.691e-13],
  [700, 2.043e-14, 2.185e-13],
  [720, 1.607e-14, 1.779e-13],
  [740, 1.281e-14, 1.452e-13],
  [760, 1.036e-14, 1.19e-13],
  [780, 8.496e-15, 9.776e-14],
  [800, 7.069e-15, 8.059e-14],
  [840, 4.68e-15, 5.741e-14],
  [880, 3.2e-15, 4.21e-14],
  [920, 2.21e-15, 3.13e-14],
  [960, 1.56e-15, 2.36e-14],
  [1000, 1.15e-15, 1.81e-14],
];

/**
 * NRLMSISE-00 (Picone et al., 2002) as Orekit 13.1 computes it, averaged over the globe and the year:
 * height in km, then kg/m³ at F10.7 = 70 with Ap = 4, and at F10.7 = 200 with Ap = 15.
 */
const SOLAR_EXTREMES: [heightKm: number, low: number, high: number][] = [
  [100, 5.75e-7, 5.17e-7],
  [120, 1.91e-8, 2.03e-8],
  [150, 1.69e-9, 2.1e-9],
  [175, 4.9e-10, 7.69e-10],
  [200, 1.78e-10, 3.6e-10],
  [250, 3.33e-11, 1.09e-10],
  [300, 8.13e-12, 4.08e-11],
  [350, 2.33e-12, 1.71e-11],
  [400, 7.36e-13, 7.77e-12],
  [450, 2.52e-13, 3.72e-12],
  [500, 9.31e-14, 1.85e-12],
  [550, 3.81e-14, 9.53e-13],
  [600, 1.77e-14, 5.04e-13],
  [700, 5.9e-15, 1.53e-13],
  [800, 2.96e-15, 5.16e-14],
  [900, 1.78e-15, 2e-14],
  [1000, 1.15e-15, 9.15e-15],
];

export const HIGHEST_AIR_KM = 1000;

/** Exponentially; undefined outside the table. */
function interpolated(table: [number, number, number][], heightKm: number): number[] | undefined {
  const upper = table.findIndex(([rowKm], at) => at > 0 && rowKm >= heightKm);
  if (upper < 0 || heightKm < table[0][0]) return undefined;
  const [below, above] = [table[upper - 1], table[upper]];
  const part = (heightKm - below[0]) / (above[0] - below[0]);
  return [1, 2].map((column) => below[column] * (above[column] / below[column]) ** part);
}

/** At mean solar activity, from 100 to 1,000 km. */
export function densityKgM3(heightKm: number): { night: number; day: number } | undefined {
  const found = interpolated(HARRIS_PRIESTER, heightKm);
  return found && { night: found[0], day: found[1] };
}

export type Activity = 'low' | 'mean' | 'high';

/** Averaged round the Earth, in kg/m³; 0 above the tables. */
export function densityAt(heightKm: number, activity: Activity): number {
  const [first, second] = interpolated(
    activity === 'mean' ? HARRIS_PRIESTER : SOLAR_EXTREMES,
    heightKm,
  ) ?? [0, 0];
  return { low: first, mean: (first + second) / 2, high: second }[activity];
}
