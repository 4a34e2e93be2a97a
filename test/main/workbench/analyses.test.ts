import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readCsv, tempDir, tempFile, trackweave } from '../../support/files';
import { pdfPages } from '../../support/pdf';
import { chain, scenarioFile, walker } from '../../support/scenarioFiles';

test('analyse all writes a report and the table of every analysis', async () => {
  const out = tempDir();
  const file = scenarioFile(
    [chain({ satellites: 300 }), walker()],
    {},
    {
      sites: [{ name: '=Site', latDeg: 40, lonDeg: 116 }],
      analysis: { draws: 1 },
      network: { stepS: 1800 },
    },
  );
  expect(
    trackweave(
      'analyse',
      'all',
      tempFile(file),
      '--sampled-days',
      '2',
      '--mass-kg',
      '500',
      '--out',
      out,
    ).status,
  ).toBe(0);
  const names =
    'footprints cycles approach radial-gaps neighbours drag stages sites site-folds precession node-drift sync year'.split(
      ' ',
    );
  expect(readdirSync(out)).toEqual(expect.arrayContaining(names.map((name) => `${name}.csv`)));
  expect(readCsv(out, 'sites.csv')[0].name).toBe("'=Site");
  expect((await pdfPages(readFileSync(join(out, 'report.pdf')))).join(' ')).toContain('For 500 kg');
});
