import { expect, test } from 'vitest';
import { ANALYSIS_NAMES, blocksOf } from '../../../app/analyses/registry';
import { answerOf } from '../../../app/blocks';
import { PRESETS } from '../../../app/presets/presets';
import { withExample } from '../../../app/radio/examples';
import { formatCell } from '../../../app/tables/table';
import { analyseEach } from '../../../main/workbench/analyses';
import { testEngine } from '../../support/engine';
import { chain, walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';
import { BROKEN_NUMBER } from '../../support/shown';

const engine = testEngine(2);
const MOST_WORDS = 45;
const quick = {
  analysis: { sampledDays: 2, draws: 1, deliveryDays: 0.25, siteStepS: 30 },
  network: { stepS: 1800, durationS: 5400, demandGbps: 40, demandBy: 'area' },
};

function preset(id) {
  const { scenario } = PRESETS.find((own) => own.id === id);
  return { ...scenario, coverage: { ...scenario.coverage, gridDeg: 10 }, ...quick };
}

const beam = { minElevationDeg: 20, gsoAvoidanceDeg: 10 };
const equipped = withExample(
  scenarioOf(
    [
      chain({ revolutions: 14, days: 1, inclinationDeg: 50, satellites: 61, beam }),
      walker({ satellites: 60, planes: 6, inclinationDeg: 38, altitudeKm: 1100, beam }),
    ],
    { gridDeg: 10, region: { southDeg: 20, northDeg: 50, westDeg: -20, eastDeg: 140 } },
    {
      ...quick,
      sites: [
        { name: 'Tokyo', latDeg: 35.7, lonDeg: 139.7, demandGbps: 3 },
        { name: 'Delhi', latDeg: 28.6, lonDeg: 77.2 },
        { name: 'Madrid', latDeg: 40.4, lonDeg: -3.7, gateway: true },
      ],
      requirements: [{ kind: 'coverage', timePct: 90, byStage: 1 }],
      cost: { firstSatellite: 5, launch: 60 },
    },
  ),
  'ku',
);

/** These have no figures until the scenario has a gateway, a price, a fix or a path. */
const UNEQUIPPED =
  /^(There are no gateways|No prices|No .*orbit .* repeats)|never a position fix|no path to any/;

test.each([
  ['two shells with a radio, a gateway and prices', equipped, ANALYSIS_NAMES.length],
  ['one imaging shell', preset('imaging'), 15],
  ['eccentric orbits', preset('qzss'), 15],
])('every view of %s opens on figures and a short answer', async (_, scenario, least) => {
  const analyses = await analyseEach(engine, scenario, ANALYSIS_NAMES);
  const results = analyses.filter(({ kind }) => kind !== 'none');
  expect(results.length).toBeGreaterThanOrEqual(least);
  for (const result of results) {
    const blocks = blocksOf(result);
    const answer = answerOf(blocks);
    const about = `${result.kind}: ${answer?.text}`;
    const plain = blocks.filter(
      (own) => own.text && !own.isMethod && !own.isWarning && !own.isHint,
    );
    expect.soft(plain, about).toEqual([answer]);
    expect.soft(answer.text.split(/(?<=\.) /).length, about).toBeLessThanOrEqual(2);
    expect.soft(answer.text.match(/\S*\p{L}\S*/gu).length, about).toBeLessThanOrEqual(MOST_WORDS);
    if (scenario !== equipped && UNEQUIPPED.test(answer.text)) continue;
    const [{ tiles = [], values }, second] = blocks;
    expect.soft(second, about).toBe(answer);
    expect.soft([3, 4, 5], about).toContain(tiles.length);
    const shown = tiles.map((tile) => formatCell(values[tile.key], tile));
    expect.soft(shown.join(' '), about).not.toMatch(BROKEN_NUMBER);
  }
});
