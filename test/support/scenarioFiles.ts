export const chain = (change = {}) => ({
  kind: 'chain',
  inclinationDeg: 53,
  revolutions: 31,
  days: 2,
  satellites: 2547,
  beam: { nadirAngleDeg: 40.5 },
  ...change,
});

export const walker = (change = {}) => ({
  kind: 'walker',
  inclinationDeg: 53,
  altitudeKm: 550,
  satellites: 24,
  planes: 3,
  phasing: 1,
  beam: { minElevationDeg: 10 },
  ...change,
});

/** Two shells whose nodes never turn, which long-run mode refuses. */
export const lockedPair = () => [
  walker({ inclinationDeg: 90 }),
  walker({ inclinationDeg: 90, altitudeKm: 900 }),
];

/** A scenario as it would stand in a file. */
export const scenarioFile = (shells, coverage = {}, rest = {}) => ({
  format: 'trackweave-scenario',
  version: 1,
  name: 'Test',
  shells,
  coverage: { gridDeg: 10, durationS: 600, stepS: 60, ...coverage },
  ...rest,
});
