import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { asWorkbook, asXlsx } from '../support/workbooks.ts';
import { CLI, PRINT_PEAK, report, scratch } from './measure.js';

const HEAD = 'name,lat,lon\n';
const FILES = {
  'One site': () => `${HEAD}a,1,2`,
  '8 million rows': () => HEAD + 'a,1,2\n'.repeat(8e6),
  '2 million rows': () => HEAD + 'abcdefgh,1.2345,2.345\n'.repeat(2e6),
  'A row of 20 MB': () => HEAD + 'a,'.repeat(1e7),
  '6 million JSON rows': () => `[${'{"a":1},'.repeat(6e6)}{}]`,
  'A workbook of 300,000 satellites': () =>
    asXlsx([
      ['SMA', 'Inclination', 'RAAN', 'Mean anomaly'],
      ...Array(3e5).fill([7000, 53, 10, 20]),
    ]),
  'A workbook with one far cell': () =>
    asWorkbook([
      {
        rows: [
          ['Lat', 'Lon'],
          [1, 2],
        ],
        farCell: 'ZZ49000',
      },
    ]),
  '700,000 KML points': () =>
    `<kml>${'<Placemark><Point><coordinates>1,2</coordinates></Point></Placemark>'.repeat(7e5)}</kml>`,
};

/** Files past the limits, against the least that `inspect` can be asked to do. */
export function refusing() {
  const runs = Object.entries(FILES).map(([file, text]) => {
    const path = join(scratch, 'input');
    writeFileSync(path, text());
    const start = performance.now();
    const { stdout, status } = spawnSync(
      process.execPath,
      ['--import', PRINT_PEAK, CLI, 'inspect', path],
      { encoding: 'utf8' },
    );
    return {
      file,
      status,
      ms: Math.round(performance.now() - start),
      megabytes: Math.round(stdout.match(/^peak (\d+)/m)[1] / 1024),
    };
  });
  report(
    'Refusing files that are too large',
    runs.map((run) => ({ ...run, ratio: +(run.ms / runs[0].ms).toFixed(1) })),
  );
}
