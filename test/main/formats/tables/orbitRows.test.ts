import { expect, test } from 'vitest';
import { range, toRad } from '../../../../app/basics/maths';
import { asTimeStepped } from '../../../../app/coverage/settings';
import { PHASE_3, PRESETS } from '../../../../app/presets/presets';
import { meanElementsCsv, tleText } from '../../../../main/formats/export/elementSets';
import { importFile, inspectFile } from '../../../../main/formats/importing';
import { groupsOf } from '../../../../main/numerics/coverage/steady-state/groups';
import { steadyStateProblems } from '../../../../main/numerics/coverage/steady-state/refusals';
import { activeShells, fleetsOf } from '../../../../main/numerics/shells/models';
import { compute, expectWithin } from '../../../support/compute';
import { walker } from '../../../support/scenarioFiles';
import { anyShell, eccentric, partlyFilled, scenarioOf } from '../../../support/scenarios';
import * as fc from 'fast-check';

const presetOf = (id) => PRESETS.find((preset) => preset.id === id).scenario;
const fileOf = (text) => ({ name: 'elements.csv', bytes: new TextEncoder().encode(text) });
const imported = (text, into) => importFile({ file: fileOf(text), options: {}, into });

function pathsOf(scenario, timeS) {
  const named = fleetsOf(scenario).flatMap((fleet) =>
    range(fleet.count).map((k) => [
      fleet.trajectoryOf(k).name,
      fleet.trajectoryOf(k).ecefAt(timeS),
    ]),
  );
  return Object.fromEntries(named);
}

function expectSameFlight(copy, original, timeS, withinKm = 0.02) {
  const [ours, theirs] = [pathsOf(copy, timeS), pathsOf(original, timeS)];
  expect(Object.keys(ours).sort()).toEqual(Object.keys(theirs).sort());
  for (const [name, { x, y, z }] of Object.entries(theirs))
    expect(Math.hypot(ours[name].x - x, ours[name].y - y, ours[name].z - z)).toBeLessThan(withinKm);
}

test('the mean elements of any designed shells come back as lists that fly alike, with their beams', async () => {
  const anyDesign = fc.oneof(anyShell, eccentric(anyShell), partlyFilled(anyShell));
  await fc.assert(
    fc.asyncProperty(fc.array(anyDesign, { minLength: 1, maxLength: 2 }), async (shells) => {
      const scenario = scenarioOf(shells, {}, { epoch: '2027-03-04T05:06:10Z' });
      const copy = await imported(meanElementsCsv(scenario));
      expect(copy.epoch).toBe(scenario.epoch);
      expect(copy.shells.every(({ kind }) => kind === 'list')).toBe(true);
      expectWithin(
        copy.shells[0].beam.minElevationDeg ?? -1,
        shells[0].beam.minElevationDeg ?? -1,
        1e-6,
      );
      expectSameFlight({ ...copy, coverage: scenario.coverage }, scenario, 20_000);
    }),
    { numRuns: 30 },
  );
});

test('a chain that comes back as a list has its long-run coverage', async () => {
  const scenario = {
    ...presetOf('molniya'),
    coverage: { ...presetOf('molniya').coverage, gridDeg: 10 },
  };
  const copy = { ...(await imported(meanElementsCsv(scenario))), coverage: scenario.coverage };
  const [ours, theirs] = [await compute(copy), await compute(scenario)];
  expect(ours.cells.minFold).toEqual(theirs.cells.minFold);
  expectWithin(ours.overall.availabilityPct, theirs.overall.availabilityPct, 1e-4);
});

test('added to a scenario with another epoch, they start over the same ground', async () => {
  const into = scenarioOf([walker({ enabled: false })], {}, { epoch: '2030-06-01T03:00:00Z' });
  expectSameFlight(await imported(meanElementsCsv(presetOf('qzss')), into), presetOf('qzss'), 5000);
});

test('an export with no beams assumes one, and a bad row is skipped with its line', async () => {
  const [header, ...rows] = meanElementsCsv(presetOf('qzss'))
    .trim()
    .split('\n')
    .map((line) => line.split(',').slice(0, -2).join());
  const text = [
    header,
    rows[0],
    rows[1].replace('J2 secular', 'SGP4'),
    rows[2].replace(',0.075,', ',0.9,'),
    rows[2].replace(',41,', ',x,'),
  ].join('\n');
  expect(await inspectFile({ file: fileOf(text), options: {} })).toMatchObject({
    content: 'orbits',
    records: 1,
    skipped: [
      /SGP4’s mean elements/,
      /eccentricity: puts the perigee/,
      /Inclination "x" is not a number/,
    ].map((reason, at) => ({ line: at + 3, reason: expect.stringMatching(reason) })),
  });
  expect((await imported(text)).notes).toMatch(
    /Assumed: Where a row does not say: minimum elevation 25°/,
  );
});

test.each(['molniya', 'qzss', 'gps', 'imaging', 'lee-18'])(
  'the TLEs of %s fly alike by SGP4',
  async (id) => {
    // SGP4 adds J2's swings of some 10 km, and in high orbits the Sun's and Moon's of about 0.1°.
    const [{ altitudeKm, apogeeKm = altitudeKm }] = activeShells(presetOf(id));
    const withinKm = Math.max(30, toRad(0.15) * (6378 + apogeeKm));
    const scenario = { ...presetOf(id), coverage: asTimeStepped(presetOf(id).coverage) };
    // Names short enough for a TLE, so that each satellite is found again by its own.
    scenario.shells = scenario.shells.map((shell, at) => ({ ...shell, name: `S${at}` }));
    const copy = await importFile({ file: fileOf(tleText(scenario)), options: {} });
    for (const timeS of [0, 9000])
      expectSameFlight({ ...copy, epoch: scenario.epoch }, scenario, timeS, withinKm);
  },
);

test('Phase III comes back as three strands, although the file rounds its angles', async () => {
  const { shells, epoch } = await imported(meanElementsCsv(PHASE_3.scenario));
  expect(steadyStateProblems(shells, epoch)).toEqual([]);
  expect(
    groupsOf(shells, epoch).map(({ cycle, members: [{ size }] }) => [cycle.revolutions, size]),
  ).toEqual([
    [31, 2547],
    [31, 2478],
    [31, 2493],
  ]);
});

test.each(['26,553.5', '26.553,5', '26 553,5'])('a spreadsheet’s %s is read', async (km) => {
  const text = `Epoch;Semi major axis (km);Eccentricity;Inclination deg;RAAN deg;Arg perigee deg;Mean anomaly deg\n2026-01-01;${km};0;55;10;0;20`;
  expect((await imported(text)).shells[0].orbits).toEqual([
    { altitudeKm: 20_175.363, inclinationDeg: 55, raanDeg: 10, phaseDeg: 20 },
  ]);
});
