import { describe, expect, test } from 'vitest';
import {
  ANALYSES,
  ANALYSIS_NAMES,
  analysisSettingsOf,
  blocksOf,
} from '../../app/analyses/registry';
import { rankOf } from '../../app/analyses/safety';
import { range } from '../../app/basics/maths';
import { PHASE_1_2, PHASE_3 } from '../../app/presets/presets';
import { spaceChainsEvenly } from '../../app/shells/spacing';
import { analysisWork, COMPUTATIONS } from '../../main/analyses/registry';
import { dragOf, islsOf } from '../../main/analyses/safety';
import { sweptEquatorSharePct } from '../../main/numerics/coverage/steady-state/sweptShare';
import { densityKgM3 } from '../../main/numerics/orbit/atmosphere';
import { motionAt } from '../../main/numerics/shells/motion';
import { NO_TICK } from '../../main/numerics/tick';
import { expectWithin } from '../support/compute';
import { plainFlight, plainOrbit } from '../support/plain';
import { chain, walker } from '../support/scenarioFiles';
import { anyChain, anyShell, real, scenarioOf, shellOf } from '../support/scenarios';
import { BROKEN_NUMBER, shownText } from '../support/shown';
import * as fc from 'fast-check';

function analyse(name, scenario, analysis = {}) {
  const reason = COMPUTATIONS[name].refusal(scenario);
  const input = { scenario, settings: analysisSettingsOf({ analysis }) };
  return reason ? { kind: 'none', reason } : analysisWork({ name, input }, NO_TICK);
}
const phase3 = PHASE_3.scenario;
const fixed = (values, digits) => values.map((value) => value.toFixed(digits));
const textOf = (analysis) =>
  blocksOf(analysis)
    .map((block) => block.text ?? block.table?.legend ?? block.table?.caption ?? '')
    .join(' ');

describe('values recomputed independently with NumPy', () => {
  test('the altitudes that match the 81° shell’s node rate (Fig. 4)', () => {
    const { shells } = analyse('sync', PHASE_1_2.scenario, { referenceShell: 4 });
    expect(
      fixed(
        shells.map((shell) => shell.equalNodeRateKm),
        1,
      ),
    ).toEqual(['4868.4', '4808.2', '2619.5', '1275.0', '3191.6']);
  });

  test('the altitudes that match chain 1’s node rate, and its cycle (Fig. 5)', () => {
    const { shells } = analyse('sync', phase3);
    expect(
      fixed(
        shells.map((shell) => shell.equalNodeRateKm),
        1,
      ),
    ).toEqual(['345.6', '552.4', '763.3']);
    expect(
      fixed(
        shells.map((shell) => shell.equalCycleKm),
        3,
      ),
    ).toEqual(['345.554', '340.810', '335.860']);
  });

  test('the range to the next satellite', () => {
    const ranges = phase3.shells
      .map((shell) => islsOf(shell)[0])
      .map((link) => fixed([link.leastRangeKm, link.greatestRangeKm], 1).join('–'));
    expect(ranges).toEqual(['494.1–494.8', '505.2–505.8', '499.3–499.8']);
  });

  test('the filed counts rank first, third and second, against a median near 10 km', () => {
    const safety = analyse('safety', phase3);
    expect(safety.shells.map(rankOf)).toEqual([1, 3, 2]);
    for (const { nearby } of safety.shells)
      expectWithin(nearby.map(([, km]) => km).sort((a, b) => a - b)[60], 10, 2.5);
    expect(
      fixed(
        safety.gaps.map(({ meanGapKm }) => meanGapKm),
        1,
      ),
    ).toEqual(['4.9', '4.8']);
  });

  test('the simulated equator shares', () => {
    const samplingPoints = 0.15;
    [38.7, 35.0, 37.8].forEach((pct, at) =>
      expectWithin(sweptEquatorSharePct(phase3.shells[at]), pct, samplingPoints),
    );
  });
});

test('a companion chain flies at the height that was asked for', async () => {
  await fc.assert(
    fc.property(real(30, 120), real(-6, 20), (inclinationDeg, companionOffsetKm) => {
      const { reference, companions, atOffset } = analyse(
        'sync',
        scenarioOf([chain({ inclinationDeg })]),
        { companionOffsetKm },
      );
      const tenMetresKm = 0.01;
      expectWithin(
        plainOrbit(companions.byOffset).a - 6378.137,
        reference.altitudeKm + companionOffsetKm,
        tenMetresKm,
      );
      const atEqualRate = plainOrbit({
        altitudeKm: atOffset.altitudeKm,
        inclinationDeg: atOffset.equalNodeRateDeg,
      });
      expect(atEqualRate.node / plainOrbit(chain({ inclinationDeg })).node).toBeCloseTo(1, 7);
    }),
    { numRuns: 15 },
  );
});

test.each([
  ['sync', [walker({ inclinationDeg: 90 })], {}, /is polar, so its RAAN is constant/],
  ['sync', [chain()], { companionInclinationDeg: 80 }, /no altitude gives the same RAAN rate/],
  ['sync', [chain()], { companionOffsetKm: -100 }, /no inclination gives the repeat cycle/],
  ['sync', [chain()], { companionOffsetKm: -400 }, /there is no orbit/],
  [
    'geometry',
    [chain({ satellites: 50 })],
    {},
    /no band, because adjacent footprints do not overlap/,
  ],
  [
    'cycles',
    [chain()],
    { lowestCycleKm: 301, highestCycleKm: 302 },
    /No orbit at 53° .*Widen the range/,
  ],
  ['safety', [walker({ altitudeKm: 1001 })], {}, /model ends at 1,000 km/],
  ['safety', [chain({ satellites: 2548 })], {}, /pass within 2\.9 km, under the 10 km threshold/],
  ['precession', [chain({ enabled: false })], {}, /needs a chain or a Walker shell/],
])('%s says in a sentence what it found or could not: %#', (name, shells, settings, sentence) => {
  expect(textOf(analyse(name, scenarioOf(shells), settings))).toMatch(sentence);
});

test('no design makes an analysis show a broken number', async () => {
  // The others need an engine, and the workbench's tests have them.
  const names = ANALYSIS_NAMES.filter(
    (name) =>
      ![
        'sites',
        'year',
        'failures',
        'outages',
        'loss',
        'keeping',
        'dop',
        'delivery',
        'sunlight',
      ].includes(name) && !['network', 'deployment'].includes(ANALYSES[name].page),
  );
  await fc.assert(
    fc.property(
      fc.array(anyShell, { minLength: 1, maxLength: 3 }),
      fc.constantFrom(...names),
      (shells, name) => {
        expect(shownText(analyse(name, scenarioOf(shells)))).not.toMatch(BROKEN_NUMBER);
      },
    ),
    { numRuns: 60 },
  );
});

test('the explorer lists every reduced cycle in range, and shows how 31/2 fits three chains', () => {
  const { cycles } = analyse('cycles', phase3, {
    lowestCycleKm: 280,
    highestCycleKm: 500,
    longestCycleDays: 3,
  });
  expect(cycles.map(({ cycle }) => cycle)).toEqual(['15/1', '31/2', '46/3', '47/3']);
  expect(cycles[1]).toMatchObject({
    satellitesPerChain: 2547,
    chainsNeeded: 3,
    satellitesNeeded: 7641,
  });
  const filled = cycles
    .slice(0, 3)
    .map(({ equalFootprintSharePct }) => Math.round(3 * equalFootprintSharePct));
  expect(filled).toEqual([51, 106, 157]);
});

test('the explorer finds Landsat’s sun-synchronous orbit', () => {
  const { cycles } = analyse('cycles', phase3, {
    sunSynchronous: true,
    lowestCycleKm: 695,
    highestCycleKm: 705,
    longestCycleDays: 16,
  });
  const landsat = cycles.find(({ cycle }) => cycle === '233/16');
  expectWithin(landsat.inclinationDeg, 98.2, 0.03);
  expect((plainOrbit(landsat.chain).node * 86_400 * 365.2422) / (2 * Math.PI)).toBeCloseTo(1, 4);
});

test('spacing chains evenly gives the paper’s node longitudes', () => {
  const bunched = phase3.shells.map((shell) => ({ ...shell, nodeLongitudeDeg: 0 }));
  expect(spaceChainsEvenly(bunched)).toEqual(phase3.shells);
});

test('a neighbour’s range is what flying the pair gives', async () => {
  await fc.assert(
    fc.property(
      anyChain.filter(({ satellites }) => satellites > 1),
      (input) => {
        const shell = shellOf(input);
        const design = plainFlight({ ...shell });
        const frames = range(400).map((at) =>
          design((at * Math.PI) / 400 / plainOrbit(shell).along),
        );
        const apart = frames.map(([p, q]) => Math.hypot(...p.map((km, axis) => km - q[axis])));
        const lowest = Math.min(
          ...frames.map(([p, q]) => Math.hypot(...p.map((km, axis) => (km + q[axis]) / 2))),
        );
        const [{ greatestRangeKm, clearanceKm }] = islsOf(shell);
        const samplingKm = 0.005 * plainOrbit(shell).a;
        expectWithin(greatestRangeKm, Math.max(...apart), samplingKm / 50);
        expectWithin(clearanceKm, lowest - 6378.137, samplingKm);
      },
    ),
    { numRuns: 15 },
  );
});

test('density follows the table exponentially, and drag follows by hand', () => {
  expect(densityKgM3(400).night / 2.249e-12).toBeCloseTo(1, 12);
  expect(densityKgM3(350).day / Math.sqrt(1.819e-11 * 1.337e-11)).toBeCloseTo(1, 12);
  expect([densityKgM3(1000.1), densityKgM3(1000).night / 1.15e-15]).toEqual([
    undefined,
    expect.closeTo(1, 12),
  ]);
  // ½ · 4.8705e-12 kg/m³ · (7,668.6 m/s)² · 2.2 · 4 m² / 260 kg · 31,557,600 s
  const polar = shellOf(walker({ altitudeKm: 400, inclinationDeg: 90 }));
  expectWithin(dragOf(polar, analysisSettingsOf({})).yearlyDeltaVMS, 152.96, 0.05);
});

test('the globe’s circles carry each satellite to within 10 km for ten minutes', () => {
  const design = scenarioOf([walker()]);
  const {
    shells: [{ circles }],
    earthSpinRadS,
  } = motionAt({ design, timeS: 5000 });
  const [x, y, z] = range(3).map(
    (axis) =>
      6378.137 *
      (circles[axis] * Math.cos(600 * circles[6]) + circles[3 + axis] * Math.sin(600 * circles[6])),
  );
  const [cos, sin] = [Math.cos(600 * earthSpinRadS), Math.sin(600 * earthSpinRadS)];
  const [resolved] = plainFlight(design.shells[0])(5600);
  expect(
    Math.hypot(x * cos + y * sin - resolved[0], y * cos - x * sin - resolved[1], z - resolved[2]),
  ).toBeLessThan(10);
});
