import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withExample } from '../../../../app/radio/examples';
import { atPrices } from '../../../../app/search/costed';
import { judgedDesigns } from '../../../../app/search/familyVerdict';
import { testEngine } from '../../../support/engine';
import { readCsv, readJson, tempDir, tempFile, trackweave } from '../../../support/files';
import { pdfPages } from '../../../support/pdf';
import { scenarioFile, walker } from '../../../support/scenarioFiles';
import { scenarioOf } from '../../../support/scenarios';
import { searchFamilyDesigns } from '../../../support/searches';

const engine = testEngine();
const BAND = {
  mode: 'long-run',
  durationS: undefined,
  stepS: undefined,
  gridDeg: 2,
  region: { southDeg: 20, northDeg: 50, westDeg: -180, eastDeg: 180 },
};
const SHELLS = [walker({ beam: { minElevationDeg: 10 } })];
// With no waiting, every plane takes a launch.
const MISSION = {
  analysis: { longestWaitDays: 0 },
  cost: { firstSatellite: 1, launch: 20, currency: 'USD' },
  search: { families: ['walker'], lowestKm: 1100, highestKm: 1200, mostShells: 1 },
};
const seeking = (aim, rest = MISSION, coverage = BAND) =>
  searchFamilyDesigns(
    engine,
    scenarioOf(SHELLS, coverage, { ...rest, search: { ...rest.search, aim } }),
  );
const plainCost = ({ figures, planes }) => figures.satellites + 20 * planes;

test('dear launches favour fewer planes, and free ones the fewest satellites, with no new search', async () => {
  const [outcome, [fewest]] = [await seeking('cheapest'), judgedDesigns(await seeking('fewest'))];
  const designs = judgedDesigns(outcome);
  expect(designs.map(({ figures }) => figures.cost)).toEqual(
    designs.map(plainCost).sort((a, b) => a - b),
  );
  expect(outcome.families[0].best.figures).toBe(designs[0].figures);
  expect(designs[0].planes).toBeLessThan(fewest.planes);
  expect(new Set(designs.map(({ altitudeKm }) => altitudeKm)).size).toBeGreaterThan(1);
  // A search under each lower limit on planes does not beat it.
  for (const mostPlanes of [3, 4, 5, 6, 7]) {
    const [rival] = judgedDesigns(
      await seeking('fewest', { ...MISSION, search: { ...MISSION.search, mostPlanes } }),
    );
    if (rival?.passes) expect(plainCost(rival)).toBeGreaterThanOrEqual(designs[0].figures.cost);
  }
  const { best } = atPrices(outcome, { firstSatellite: 2 }).families[0];
  expect([best.figures.cost, best.scenario.cost]).toEqual([
    2 * fewest.figures.satellites,
    { firstSatellite: 2 },
  ]);
}, 180_000);

test('a revisit is sought in fewer planes too @slow', async () => {
  const rest = {
    ...MISSION,
    requirements: [{ kind: 'revisit', mostS: 5400 }],
    search: { ...MISSION.search, lowestKm: 1200 },
  };
  const coverage = { ...BAND, gridDeg: 5, mode: 'window', durationS: 86_400, stepS: 60 };
  const designs = judgedDesigns(await seeking('cheapest', rest, coverage));
  const [[cheapest], [fewest]] = [
    designs,
    designs.toSorted((a, b) => a.figures.satellites - b.figures.satellites),
  ];
  // Four satellites miss by a minute, which must not keep the search from trying five.
  expect([fewest.passes, fewest.figures.satellites <= 5]).toEqual([true, true]);
  expect([cheapest.passes, plainCost(cheapest) < plainCost(fewest)]).toEqual([true, true]);
}, 600_000);

test('a demand with a radio is not bought with a surplus of satellites @slow', async () => {
  const coverage = {
    ...BAND,
    gridDeg: 1,
    region: { southDeg: -34, northDeg: 6, westDeg: -75, eastDeg: -34 },
    target: { countries: ['Brazil'] },
  };
  const scenario = scenarioOf(
    [walker({ beam: { minElevationDeg: 25, gsoAvoidanceDeg: 18 } })],
    coverage,
    {
      requirements: [{ kind: 'capacity', servedPct: 99 }],
      network: { demandGbps: 40 },
      search: { families: ['walker'], lowestKm: 1200, highestKm: 1200 },
    },
  );
  const [{ figures, passes }] = judgedDesigns(
    await searchFamilyDesigns(engine, withExample(scenario, 'ku')),
  );
  // Walker delta 133/7/1 at 30.45° passes.
  expect([passes, figures.satellites <= 145]).toEqual([true, true]);
}, 180_000);

test('the command writes the cheapest design and its study, and refuses to guess prices', async () => {
  const [out, file] = [tempDir(), (rest) => tempFile(scenarioFile(SHELLS, BAND, rest))];
  const seek = (rest, ...flags) =>
    trackweave(
      'optimize',
      file(rest),
      '--aim',
      'cheapest',
      '--out',
      join(out, 'best.json'),
      ...flags,
    );
  expect(seek({})).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^cost: has no prices/),
  });
  expect(seek(MISSION, '--improve')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/search\.aim: cannot be "cheapest"/),
  });
  expect(seek(MISSION, '--study', join(out, 'study.pdf'), '--title', 'Band study').status).toBe(0);
  const [{ satellites, planes }] = readJson(out, 'best.json').shells;
  trackweave('analyse', 'cost', join(out, 'best.json'), '--out', out, '--no-pdf');
  expect(readCsv(out, 'cost-summary.csv')[0].total).toBe(String(satellites + 20 * planes));
  const pages = await pdfPages(readFileSync(join(out, 'study.pdf')));
  expect(pages[0]).toMatch(
    new RegExp(
      `Band study.*Design A, .* is recommended: ${satellites} satellites.*Reason.*Trade-offs`,
    ),
  );
  expect(pages.join(' ')).toMatch(
    /Break-even prices.*Each launch.*Cost against service.*lowest cost/,
  );
}, 180_000);
