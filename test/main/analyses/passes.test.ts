import { expect, test } from 'vitest';
import { readCsv, tempDir, tempFile, trackweave } from '../../support/files';
import { scenarioFile, walker } from '../../support/scenarioFiles';

const file = tempFile(
  scenarioFile(
    [walker({ satellites: 3 })],
    {},
    {
      sites: [
        { name: 'Rome', latDeg: 42, lonDeg: 12.5 },
        { name: 'Lima', latDeg: -12, lonDeg: -77 },
      ],
    },
  ),
);

function passes(...flags) {
  const out = tempDir();
  const { status, stderr } = trackweave(
    'analyse',
    'passes',
    file,
    '--out',
    out,
    '--no-pdf',
    ...flags,
  );
  return status
    ? stderr
    : readCsv(out, 'passes.csv').filter(({ riseUtc, setUtc }) => riseUtc && setUtc);
}

test('passes from a start date are those of a longer span from the epoch', () => {
  const rises = (rows) => rows.map(({ satellite, riseUtc }) => [satellite, riseUtc.slice(0, 21)]);
  const later = passes('--pass-days', '3').filter(({ riseUtc }) => riseUtc >= '2026-01-03');
  expect(later.length).toBeGreaterThan(10);
  expect(rises(passes('--pass-start', '2026-01-03'))).toEqual(rises(later));
});

test.each([
  ['2026-02-30', /must be a date in UTC/],
  ['2025-12-30', /before the scenario’s epoch, 2026-01-01/],
])('the start %s is refused, with the reason', (start, reason) => {
  expect(passes('--pass-start', start)).toMatch(reason);
});

test('one site’s passes are its share of all', () => {
  expect(passes('--pass-site', 'Lima')).toEqual(passes().filter(({ site }) => site === 'Lima'));
});
