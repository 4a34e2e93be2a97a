import { expect, test } from 'vitest';
import { range } from '../../../app/basics/maths';
import { PHASE_3 } from '../../../app/presets/presets';
import { fromRecord } from '../../../app/shells/elementSet';
import { tleText } from '../../../main/formats/export/elementSets';
import { asCsv, asKvn, asXml, omm, PAIR_TLE } from '../../support/elementFiles';
import { added, imported, inspected } from '../../support/importing';
import { walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

const setsOf = ({ shells }) => shells.flatMap(({ records }) => records.map(fromRecord));
const other = (number, change) =>
  omm({ NORAD_CAT_ID: number, OBJECT_NAME: `X${number}`, ...change });

test('formats mixed in one file are all read, and stray lines are listed', async () => {
  const text = [
    asCsv([other(1), other(2)]),
    'pasted on Monday',
    asKvn([other(3)]),
    JSON.stringify([other(4)]),
    asXml([other(5)]),
    PAIR_TLE,
  ].join('\n');
  expect(await inspected(text)).toMatchObject({
    records: 7,
    skipped: [{ line: text.split('\n').indexOf('pasted on Monday') + 1 }],
  });
});

const [NAME, FIRST, SECOND] = PAIR_TLE.split('\n');
test.each([
  ['JSON keys', JSON.stringify({ member: [{ name: NAME, line1: FIRST, line2: SECOND }] })],
  ['a JSON string', JSON.stringify([{ tle: [NAME, FIRST, SECOND].join('\n') }])],
  ['a table', `name,line1,line2\n${NAME},${FIRST},${SECOND}`],
  ['a web page', `<html><body><pre>\n${NAME}\n${FIRST}\n${SECOND}\n</pre></body></html>`],
])('TLE lines are found in %s', async (_, text) => {
  expect(setsOf(await imported(text))).toEqual(setsOf(await imported(PAIR_TLE)).slice(0, 1));
});

test('generated files whose numbers restart keep every satellite', async () => {
  const text = [600, 1100]
    .map((altitudeKm) => tleText(scenarioOf([walker({ name: `H${altitudeKm}`, altitudeKm })])))
    .join('');
  expect(await inspected(text)).toMatchObject({ records: 48, skipped: [] });
});

test('a history is judged at the date picked, and names the line kept', async () => {
  const text = asCsv(['01', '09', '05'].map((day) => omm({ EPOCH: `2026-03-${day}T00:00:00` })));
  const epochAt = async (at) => (await imported(text, { at })).shells[0].records[0];
  expect([await epochAt(undefined), await epochAt('2026-03-04')]).toEqual([
    expect.stringContaining('03-09'),
    expect.stringContaining('03-05'),
  ]);
  expect((await inspected(text)).skipped).toEqual(
    [2, 4].map((line) => ({ line, reason: expect.stringContaining('from line 3, is kept') })),
  );
});

test('dates that a spreadsheet rewrote are read in the order that they show, or asked about', async () => {
  const dated = (...epochs) => asCsv(epochs.map((EPOCH, at) => other(at + 1, { EPOCH })));
  const earliest = async (text, options) => (await inspected(text, options)).epochs.earliest;
  expect(await earliest(dated('3/4/2026 1:30:00 PM', '3/14/2026 0:00'))).toBe(
    '2026-03-04T13:30:00Z',
  );
  const either = dated('03/04/2026 13:30:00');
  await expect(inspected(either)).rejects.toThrow(/day.*month|month.*day/i);
  expect(await earliest(either, { dateOrder: 'dmy' })).toBe('2026-04-03T13:30:00Z');
});

test('shells 7 km apart are told apart', async () => {
  const shell = (MEAN_MOTION, first) =>
    range(12).map((k) =>
      other(first + k, { MEAN_MOTION: MEAN_MOTION + 1e-4 * (k % 3), RA_OF_ASC_NODE: 30 * k }),
    );
  const { groups } = await inspected(asCsv([...shell(15.088, 1), ...shell(15.065, 101)]));
  expect(groups.map(({ records }) => records)).toEqual([12, 12]);
});

test('an import says what it changed', async () => {
  const { notes } = await added(PAIR_TLE, {}, PHASE_3.scenario);
  expect(notes).toMatch(
    /Adds .* 2 satellites[^]*Moves the epoch[^]*Changes the coverage mode from steady-state to time-stepped/,
  );
});
