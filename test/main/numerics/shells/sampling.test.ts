// Every result checks its own sampling, and says so on every channel.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../../app/basics/limits';
import { passScaleOf, withFittedStep } from '../../../../app/coverage/step';
import { inWords } from '../../../../app/messages/message';
import { cappedPasses } from '../../../../main/analyses/passes';
import { exportWarnings } from '../../../../main/formats/export/exportWarnings';
import { ageOf } from '../../../../main/numerics/elements/age';
import { gridWarnings } from '../../../../main/numerics/geography/gridWarnings';
import { fittedToServiceArea } from '../../../../main/numerics/geography/serviceArea';
import { sitePasses } from '../../../../main/numerics/passes/sitePasses';
import { activeShells } from '../../../../main/numerics/shells/models';
import { coverageWarnings } from '../../../../main/numerics/shells/sampling';
import { NO_TICK } from '../../../../main/numerics/tick';
import { analyse } from '../../../../main/workbench/analyses';
import { expectWithin } from '../../../support/compute';
import { asCsv, omm } from '../../../support/elementFiles';
import { testEngine } from '../../../support/engine';
import { readJson, tempDir, tempFile, trackweave } from '../../../support/files';
import { imported } from '../../../support/importing';
import { pdfPages } from '../../../support/pdf';
import { plainSiteFolds } from '../../../support/plain';
import { chain, scenarioFile, walker } from '../../../support/scenarioFiles';
import { anyShell, scenarioOf } from '../../../support/scenarios';
import * as fc from 'fast-check';

const engine = testEngine();
const DAY_S = 86_400;
const NARROW = walker({ inclinationDeg: 98, altitudeKm: 700, beam: { nadirAngleDeg: 10 } });
const inJapan = (gridDeg) => ({ gridDeg, target: { countries: ['Japan'] } });

test('a coarse step and a coarse grid are on standard error, in summary.json and in the report', async () => {
  const out = tempDir();
  const file = tempFile(scenarioFile([NARROW], inJapan(2)));
  const { stderr } = trackweave('run', file, '--out', out);
  const { warnings } = readJson(out, 'summary.json');
  const report = (await pdfPages(readFileSync(join(out, 'report.pdf')))).join(' ');
  for (const text of [stderr, warnings.join(' '), report])
    expect(text).toMatch(/step of 60 s is too long for the beam.*no grid point.*“Japan”/s);
});

describe('the time step', () => {
  test('is held against the length of an overhead pass, as the plain program sees it', async () => {
    const site = { name: 'Below', latDeg: 0, lonDeg: 0 };
    const one = { ...NARROW, satellites: 1, planes: 1, phasing: 0 };
    const scenario = scenarioOf([one], { durationS: 60, stepS: 0.1 }, { sites: [site] });
    // The satellite starts overhead, so the window holds half a pass.
    const timesS = Array.from({ length: 600 }, (_, step) => 0.1 * step);
    const seenS = 2 * 0.1 * plainSiteFolds(scenario, site, timesS).filter(Boolean).length;
    expectWithin(passScaleOf(activeShells(scenario)).passS, seenS, 0.3);
  });

  test('that we choose never draws a warning', async () => {
    await fc.assert(
      fc.property(anyShell, (shell) => {
        const given = scenarioOf([shell], { mode: 'long-run', stepS: undefined });
        const coverage = withFittedStep(given.coverage, activeShells(given));
        expect(coverageWarnings({ ...given, coverage })).toEqual([]);
      }),
    );
    const scenario = await imported(asCsv([omm()]), { minElevationDeg: 78 });
    expect([scenario.coverage.stepS < 10, coverageWarnings(scenario)]).toEqual([true, []]);
  });

  test('of an analysis is checked apart from the scenario’s', async () => {
    const warningsWith = async (siteStepS) => {
      const scenario = scenarioOf(
        [NARROW],
        { stepS: 1 },
        { sites: [{ name: 'Oslo', latDeg: 59.9, lonDeg: 10.7 }], analysis: { siteStepS } },
      );
      return (await analyse(engine, { name: 'sites', scenario })).samplingWarnings;
    };
    expect(await warningsWith(30)).toEqual([
      expect.stringContaining('sites’ time step of 30 s is too long'),
    ]);
    expect(await warningsWith(undefined)).toEqual([]);
  });

  test('of the network is checked for capacity too, if the user gave it', async () => {
    const warningsWith = async (network) => {
      const sites = [{ name: 'Oslo', latDeg: 59.9, lonDeg: 10.7, demandGbps: 1 }];
      const scenario = scenarioOf([walker()], {}, { sites, network });
      return (await analyse(engine, { name: 'capacity', scenario })).samplingWarnings;
    };
    expect(await warningsWith({ stepS: 1800 })).toEqual([
      expect.stringContaining('network time step of 1,800 s'),
    ]);
    expect(await warningsWith(undefined)).toEqual([]);
  });
});

describe('the grid', () => {
  const settingsOf = (coverage) => scenarioOf([walker()], coverage).coverage;

  test.each([
    [inJapan(1), /1° cells miss land of “Japan”/],
    [
      {
        target: {
          bands: [
            { southDeg: 0, northDeg: 30 },
            { southDeg: 61, northDeg: 63 },
          ],
        },
      },
      /no row of cells lies between 61°N and 63°N/,
    ],
    [
      { region: { southDeg: 0, northDeg: 29, westDeg: 0, eastDeg: 30 } },
      /leave out the northern 9°/,
    ],
    [
      { ...inJapan(0.5), region: { southDeg: 30, northDeg: 46, westDeg: 128, eastDeg: 146 } },
      /cuts off some of “Japan”/,
    ],
  ])('says what it misses: %j', (coverage, message) => {
    expect(gridWarnings(settingsOf(coverage)).map(inWords)).toEqual([
      expect.stringMatching(message),
    ]);
  });

  test('of cities is held against the footprint', () => {
    const warningsOf = (shell, gridDeg) =>
      coverageWarnings(
        scenarioOf([shell], { stepS: 1, gridDeg, target: { weight: 'population' } }),
      ).map(inWords);
    expect(warningsOf(NARROW, 2)).toEqual([expect.stringMatching(/cities .* 2° cells.* is 1\.1°/)]);
    expect([warningsOf(NARROW, 0.5), warningsOf(walker(), 2)]).toEqual([[], []]);
  });

  test.each(['Japan', 'France', 'Kiribati', 'Maldives', 'Russia', 'Oceania'])(
    'that we fit to %s misses nothing',
    (name) => {
      expect(
        gridWarnings(fittedToServiceArea(settingsOf({ target: { countries: [name] } }))),
      ).toEqual([]);
    },
  );

  test('that we fit finds the long wait on Japan’s southern islands', async () => {
    const shell = walker({ inclinationDeg: 45, planes: 6, beam: { minElevationDeg: 20 } });
    const window = { durationS: 2 * DAY_S, stepS: 30 };
    const longestMin = async (coverage, rest) =>
      (await engine.coverage(scenarioOf([shell], coverage, rest))).overall.maxGapS / 60;
    const fitted = fittedToServiceArea(settingsOf({ ...window, ...inJapan(1) }));
    const onIsland = await longestMin(
      { ...window, target: { sites: true } },
      { sites: [{ name: 'Ishigaki', latDeg: 24.4, lonDeg: 124.2 }] },
    );
    expect(onIsland).toBeGreaterThan(100);
    expectWithin(await longestMin(fitted), onIsland, 5);
  });
});

describe('element sets', () => {
  test('are checked over the span of the analysis that runs', async () => {
    const fleet = await imported(asCsv([omm({ MEAN_MOTION: 15.8, BSTAR: 0.002 })]));
    const sites = [{ name: 'Oslo', latDeg: 59.9, lonDeg: 10.7 }];
    const warningsOver = async (passDays) => {
      const scenario = { ...fleet, sites, analysis: { passDays } };
      return (await analyse(engine, { name: 'passes', scenario })).samplingWarnings;
    };
    expect([coverageWarnings(fleet), await warningsOver(3)]).toEqual([[], []]);
    expect(await warningsOver(90)).toEqual([
      expect.stringContaining('up to 90 days from the epoch'),
      expect.stringMatching(/SGP4 fails on 1 satellite .*ALPHA: .* on day [2-8]\d\)/),
    ]);
  });

  test('name the oldest among them, and the remedy that would work', async () => {
    const fresh = [1, 2, 3].map((at) => omm({ NORAD_CAT_ID: at, MEAN_ANOMALY: 90 * at }));
    const old = omm({ OBJECT_NAME: 'RELIC', EPOCH: '2025-06-01T00:00:00', BSTAR: 0 });
    const adviceOf = async (sets) => {
      const fleet = await imported(asCsv(sets));
      return coverageWarnings({
        ...fleet,
        coverage: { ...fleet.coverage, durationS: 20 * DAY_S },
      }).map(inWords);
    };
    expect(await adviceOf([...fresh, old])).toEqual([
      expect.stringMatching(/\(RELIC, 2025-06-01\).*import element sets nearer/),
    ]);
    expect(await adviceOf(fresh)).toEqual([expect.stringMatching(/20 days .*use a shorter span/)]);
  });

  test('decay on the same day whatever the span', async () => {
    const { shells, epoch } = await imported(asCsv([omm({ MEAN_MOTION: 15.8, BSTAR: 0.002 })]));
    const found = [50, 85, 100, 365].map(
      (days) => ageOf(shells[0].records, epoch, days * DAY_S).failures[0].day,
    );
    expect(new Set(found).size).toBe(1);
  });

  test('that are exported are propagated, and a shell that they misplace is named', () => {
    const backwards = {
      inclinationDeg: 180,
      altitudeKm: 19_000,
      eccentricity: 0.7,
      perigeeDeg: 40,
    };
    const shells = [chain({ satellites: 20 }), walker({ ...backwards, name: 'Backwards' })];
    expect(exportWarnings(scenarioOf(shells), 'tle')).toEqual([
      expect.stringMatching(/“Backwards” up to \d\d,\d{3} km from the design/),
    ]);
  });
});

describe('a limit is held by a running count', () => {
  test('of passes, however low the estimate', async () => {
    const sites = [45, 50].map((latDeg) => ({ name: `${latDeg}`, latDeg, lonDeg: 0 }));
    const design = scenarioOf([walker()], {}, { sites });
    const services = {
      threads: 2,
      quiet: () => services,
      // The estimate is the one request with no count, and sees nothing.
      inThreads: async (requests) =>
        requests.map((request) => (request.count ? sitePasses(request, NO_TICK) : [[]])),
    };
    const { spanS, found } = await cappedPasses(design, 10 * DAY_S, services, 500);
    expect(found.flat().length).toBeLessThanOrEqual(500);
    expect(found).toEqual(sitePasses({ design, sites, spanS, stride: 1 }, NO_TICK));
    expect(spanS).toBeGreaterThan(DAY_S / 2);
  });

  test('of links @slow', async () => {
    // From so high, all but a few of the 12.5 million pairs see each other.
    const crowd = {
      satellites: 5000,
      planes: 50,
      altitudeKm: 40_000,
      links: { withinKm: 100_000 },
    };
    const scenario = scenarioOf([walker(crowd)], {}, { network: { durationS: 1, stepS: 1 } });
    expect(LIMITS.networkEdges).toBeLessThan((5000 * 4999) / 2);
    await expect(analyse(engine, { name: 'latency', scenario })).rejects.toThrow(
      /over 10,000,000 links/,
    );
  });
});
