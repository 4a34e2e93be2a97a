import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { clamp } from '../../../app/basics/maths';
import { meritOf } from '../../../app/merits';
import { EXAMPLE_RADIOS } from '../../../app/radio/examples';
import { BOUNDS } from '../../../app/requirements/requirements';
import { formatCell } from '../../../app/tables/table';
import { expectWithin } from '../../support/compute';
import { readCsv, readJson, tempDir, tempFile, trackweave } from '../../support/files';
import { pdfPages } from '../../support/pdf';
import { walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';
import { testCalls } from '../../support/workbench';

const call = testCalls();

const beam = { minElevationDeg: 20 };
const pattern = { satellites: 221, planes: 17, phasing: 4, beam };
const shells = [
  walker({ ...pattern, altitudeKm: 1200 }),
  walker({ ...pattern, altitudeKm: 1300, inclinationDeg: 70 }),
];
const region = { southDeg: 30, northDeg: 60, westDeg: 0, eastDeg: 40 };
const sites = [{ name: 'Lima', latDeg: -12, lonDeg: -77, gateway: true }];
const radio = {
  userDown: { ...EXAMPLE_RADIOS.ku.links.userDown, requiredMbps: 150 },
  availabilityPct: 90,
};
const cost = { firstSatellite: 2, learningPct: 90, launch: 50, gateway: 3 };
const designWith = (requirements) =>
  scenarioOf(shells, { region }, { radio, sites, requirements, cost });

/** These have a tile on the report's first page. The others may stand in their requirement's line. */
const ALWAYS_TILED = [
  'satellites',
  'minSeparationKm',
  'radialGapKm',
  'dataRateMbps',
  'linkAvailabilityPct',
  'pdop',
];

const out = tempDir();
beforeAll(() => {
  const file = tempFile(
    designWith(BOUNDS.map(({ kind, key, field }) => ({ kind, [key]: field.min }))),
  );
  trackweave('run', file, '--out', out);
  trackweave('compare', file, file, '--no-pdf', '--no-operations', '--out', join(out, 'both'));
  trackweave('sweep', file, '--axis', '1.phasing=4:4:1', '--out', join(out, 'sweep.csv'));
}, 600_000);

// A figure that is added to the registry is held to this, once the design has its inputs.
describe.each(BOUNDS.map((bound) => [bound.name, bound]))(
  '%s',
  (name, { kind, key, field, title }) => {
    const verdictOf = async (limit) =>
      (await call('requirements.judge', { scenario: designWith([{ kind, [key]: limit }]) }))[0];

    test('as a requirement passes on its better side only', async () => {
      const { measured } = await verdictOf(field.min);
      // A figure that is at the end of its range has no limit beyond that end.
      const limits = [Math.floor(measured) - 1, Math.ceil(measured) + 1]
        .map((limit) => clamp(limit, field.min, field.max))
        .filter((limit) => limit !== measured);
      expect(limits.length).toBeGreaterThan(0);
      for (const limit of limits) {
        const { passes, margin } = await verdictOf(limit);
        const isMet = limit < measured === (meritOf(name).better === 'higher');
        expect([passes, margin > 0]).toEqual([isMet, isMet]);
      }
      expect((await verdictOf(measured)).passes).toBe(true);
    });

    test('has one value in the summary, the report, a comparison and a sweep', async () => {
      const { measured } = await verdictOf(field.min);
      for (const value of [
        readJson(out, 'summary.json').figures[name],
        readCsv(out, 'both', 'comparison.csv')[1][name],
        readCsv(out, 'sweep.csv')[0][name],
      ])
        expectWithin(Number(value), measured, 1e-6 * measured);
      const pages = await pdfPages(readFileSync(join(out, 'report.pdf')));
      const { label, unit = '' } = meritOf(name);
      const shown = formatCell(measured, meritOf(name)).replace('+', '\\+');
      const tile = `${shown} ?${unit} ${label}`;
      if (ALWAYS_TILED.includes(name)) expect(pages[0]).toMatch(new RegExp(tile));
      else
        expect(pages.join(' ')).toMatch(
          new RegExp(`${tile}|${title} of at (most|least) [^A-Z]* ${shown}`),
        );
    });
  },
);
