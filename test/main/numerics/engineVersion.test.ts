import { expect, test } from 'vitest';
import { sum } from '../../../app/basics/maths';
import { ENGINE_VERSION } from '../../../main/numerics/engineVersion';
import { Search } from '../../../main/workbench/searches/driver';
import { sweepShard } from '../../../main/workbench/sweeps';
import { compute } from '../../support/compute';
import { PAIR_TLE } from '../../support/elementFiles';
import { testEngine } from '../../support/engine';
import { imported } from '../../support/importing';
import { chain, walker } from '../../support/scenarioFiles';
import { CRITICAL_DEG, scenarioOf } from '../../support/scenarios';

const engine = testEngine();

const REGION = { southDeg: -40, northDeg: 60, westDeg: -30, eastDeg: 90 };
const STEADY = { mode: 'long-run', region: REGION };
const PAIR = [
  chain({ revolutions: 13, days: 1, satellites: 41, beam: { minElevationDeg: 12 } }),
  walker({ altitudeKm: 2100, beam: { nadirAngleDeg: 44 } }),
];
const MOLNIYA = walker({
  inclinationDeg: CRITICAL_DEG,
  altitudeKm: 20_175,
  eccentricity: 0.7,
  perigeeDeg: 270,
  satellites: 3,
});

/** Every key, and every value to seven digits. A long array gives its length and two sums. */
function digestOf(value) {
  if (typeof value === 'number') return Number(value.toFixed(9)) && Number(value.toPrecision(7));
  if (typeof value === 'string') return 'text';
  if (typeof value !== 'object' || !value) return value;
  if (ArrayBuffer.isView(value))
    return [value.length, sum([...value]), sum([...value].map((one, at) => one * (at % 7)))]
      .map(digestOf)
      .join(' ');
  if (Array.isArray(value))
    return value.length > 3 ? [value.length, digestOf(value[1])] : value.map(digestOf);
  // A result's inputs are in its key, and its time is no part of its meaning.
  const keys = Object.keys(value).filter(
    (key) => !['computeS', 'settings', 'scenario'].includes(key),
  );
  return Object.fromEntries(keys.sort().map((key) => [key, digestOf(value[key])]));
}

// If this fails, a stored result would be shown with a meaning that it no longer has.
// Raise ENGINE_VERSION, and the next run records a new file. Never edit or update the old one.
test('stored results mean what they did when this ENGINE_VERSION was set', async () => {
  const cell = (shells, coverage) => compute(scenarioOf(shells, coverage));
  const failing = scenarioOf(PAIR, STEADY);
  const searched = (kind, shells, search) =>
    new Search(
      engine,
      kind,
      scenarioOf(
        shells,
        { ...STEADY, region: { ...REGION, southDeg: -10, northDeg: 10 } },
        { search },
      ),
    ).run();
  const results = {
    steadyState: await cell(PAIR, STEADY),
    steadyStateOnEllipsoid: await cell([MOLNIYA], { ...STEADY, earth: 'wgs84', requiredFold: 2 }),
    timeStepped: await cell(PAIR, { region: REGION, durationS: 9000 }),
    daylightOnEllipsoid: await cell([...PAIR, MOLNIYA], {
      earth: 'wgs84',
      durationS: 9000,
      minSunElevationDeg: 5,
    }),
    elementSets: await compute({
      ...(await imported(PAIR_TLE)),
      coverage: scenarioOf(PAIR, { durationS: 9000 }).coverage,
    }),
    failures: await compute({ ...failing, coverage: { ...failing.coverage, failedPct: 3 } }),
    sweepRow: await sweepShard(
      engine,
      {
        scenario: failing,
        axes: [{ shell: 1, parameter: 'satellites', from: 43, to: 43, steps: 1 }],
      },
      [1, 1],
    ),
    familySearch: await searched('need', [walker({ altitudeKm: 3000 })], { families: ['walker'] }),
    chainSearch: await searched('chains', [PAIR[0]], { aim: 'safety', countRange: 5 }),
  };
  await expect(JSON.stringify(digestOf(results), null, 1)).toMatchFileSnapshot(
    `../../fixtures/engine-${ENGINE_VERSION}.snap`,
  );
});
