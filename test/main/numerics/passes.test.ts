import { describe, expect, test } from 'vitest';
import { sectionOf } from '../../../app/analyses/registry';
import { range } from '../../../app/basics/maths';
import { PRESETS } from '../../../app/presets/presets';
import { analyse } from '../../../main/workbench/analyses';
import { sectionFiles } from '../../../main/workbench/outputs';
import { expectWithin } from '../../support/compute';
import { testEngine } from '../../support/engine';
import { readCsv, tempFile } from '../../support/files';
import { plainSiteFolds } from '../../support/plain';
import { anyShell, eccentric, real, scenarioOf } from '../../support/scenarios';
import * as fc from 'fast-check';
import { shownText } from '../../support/shown';

const engine = testEngine(2);
const presetOf = (id) => PRESETS.find((preset) => preset.id === id).scenario;
const anySite = fc.record({
  name: fc.constant('Here'),
  latDeg: real(-89, 89),
  lonDeg: real(-180, 180),
  minElevationDeg: fc.option(real(0, 50), { nil: undefined }),
  heightM: fc.option(real(-400, 9000), { nil: undefined }),
});
const anyEarth = fc.constantFrom('sphere', 'wgs84');
const passesOf = (scenario, passDays) =>
  analyse(engine, { scenario: { ...scenario, analysis: { passDays } }, name: 'passes' });

describe('passes', () => {
  test('hold exactly the instants at which the plain program sees service', async () => {
    const few = fc.oneof(anyShell, eccentric(anyShell)).map((shell) => ({
      ...shell,
      slots: shell.satellites,
      satellites: 1,
      filled: [shell.satellites - 1],
    }));
    await fc.assert(
      fc.asyncProperty(few, anySite, anyEarth, async (shell, site, earth) => {
        const scenario = scenarioOf([shell], { earth }, { sites: [site] });
        const [{ passes }] = (await passesOf(scenario, 1)).sites;
        const edgesS = passes.flatMap(({ riseS, setS }) => [
          riseS - 0.01,
          riseS + 0.01,
          setS - 0.01,
          setS + 0.01,
        ]);
        const timesS = [...range(8640).map((step) => 10 * step + 0.5), ...edgesS].filter(
          (timeS) => timeS > 0 && timeS < 86_400,
        );
        expect(
          timesS.map(
            (timeS) => passes.filter(({ riseS, setS }) => timeS > riseS && timeS < setS).length,
          ),
        ).toEqual(plainSiteFolds(scenario, site, timesS));
        for (const { riseS, setS, peakS, peakElevationDeg } of passes) {
          const masked = (byDeg, atS) =>
            Math.max(
              ...plainSiteFolds(
                { ...scenario, shells: [{ ...scenario.shells[0], beam: {} }] },
                { ...site, minElevationDeg: peakElevationDeg + byDeg },
                atS,
              ),
            );
          expect([
            masked(-1e-3, [peakS]),
            masked(
              1e-3,
              range(51).map((at) => riseS + ((setS - riseS) * at) / 50),
            ),
          ]).toEqual([1, 0]);
        }
      }),
      { numRuns: 30 },
    );
  });

  test('over a month, Lee’s site has its exact availability, and the file has every pass in UTC', async () => {
    const analysis = await passesOf(presetOf('lee-18'), 31);
    const [summary, passes] = sectionFiles([sectionOf(analysis)]).map(({ name, content }) =>
      readCsv(tempFile(content, name)),
    );
    expectWithin(Number(summary[0].availabilityPct), 98.4328, 0.001);
    expect(passes.length).toBe(Number(summary[0].passes));
    expect(passes.length).toBeGreaterThan(2000);
    expect(passes[100]).toMatchObject({
      site: 'Atlanta',
      riseUtc: expect.stringMatching(/^2026-01-0\dT[\d:.]+Z$/),
    });
    expectWithin(
      (Date.parse(passes[100].setUtc) - Date.parse(passes[100].riseUtc)) / 1000,
      Number(passes[100].durationS),
      0.002,
    );
  });

  test('a mask that the beam makes idle is pointed out, and contacts follow the mask alone', async () => {
    const sites = [{ name: 'Madrid', latDeg: 40.4, lonDeg: -3.7, minElevationDeg: 20 }];
    const [served, contacts] = await Promise.all(
      [false, true].map((passContacts) =>
        analyse(engine, {
          scenario: { ...presetOf('imaging'), sites, analysis: { passDays: 3, passContacts } },
          name: 'passes',
        }),
      ),
    );
    expect(shownText(served)).toMatch(/serves only above 45\.1°, so the mask changes nothing/);
    const lowestDeg = Math.min(
      ...contacts.sites[0].passes.map(({ peakElevationDeg }) => peakElevationDeg),
    );
    expect([lowestDeg >= 20, lowestDeg < 30]).toEqual([true, true]);
    expect(contacts.sites[0].passes.some(({ peakS }) => peakS % 86_400 > 20 * 3600)).toBe(true);
  });

  test('with the daylight condition, a 10:30 imager passes over Rome in the late morning only', async () => {
    const {
      sites: [{ passes }],
    } = await passesOf(
      { ...presetOf('imaging'), sites: [{ name: 'Rome', latDeg: 41.9, lonDeg: 12.5 }] },
      10,
    );
    expect(passes.length).toBeGreaterThan(10);
    for (const { peakS } of passes) expectWithin(((peakS / 3600) % 24) + 12.5 / 15, 10, 0.7);
  });
});
