import { expect, test } from 'vitest';
import { ommCsv, tleText } from '../../../main/formats/export/elementSets';
import { inspected } from '../../support/importing';
import { walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

const scenario = scenarioOf([walker({ satellites: 2, planes: 1, phasing: 0 })]);

test.each([
  [/is TOML or INI/, '# Made by hand\ntitle = "x"\n\n[[orbit]]\nplanes = 4\n'],
  [/is TOML or INI/, '[shell]\nplanes = 4\n'],
  [/is YAML/, 'shells:\n  - planes: 4\n    height: 500\n'],
  [
    /is XML, but neither OMM nor KML/,
    '<?xml version="1.0"?>\n<list><site lat="4" lon="5"/></list>',
  ],
  [/is an xls workbook/, Buffer.from('d0cf11e0a1b11ae10000', 'hex')],
])('another tool’s format is refused with %s', async (message, content) => {
  await expect(inspected(content)).rejects.toThrow(message);
});

test('a TLE may end at its mean motion, but not within it', async () => {
  const cutAt = (length) =>
    inspected(tleText(scenario).replace(/^2 .*/gm, (line) => line.slice(0, length)));
  expect([(await cutAt(63)).records, (await cutAt(62)).records]).toEqual([2, 0]);
});

test('a satellite that decays long after the file’s epoch flies, and one that is about to does not', async () => {
  const [head, first, second] = ommCsv(scenario).trim().split(/\r?\n/);
  expect(
    await inspected(`${head},DECAY_DATE\n${first},2031-05-06\n${second},2026-01-03`),
  ).toMatchObject({
    records: 1,
    skipped: [{ line: 3, reason: expect.stringMatching(/decayed on 2026-01-03/) }],
  });
});
