// Searches from a requirement alone, against the best designs known, each confirmed by an independent program.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inPage } from './interaction.js';
import { CLI, fileOf, PRINT_PEAK, REFERENCE, report, scratch, timed } from './measure.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
/** It gives the beam and nothing else. */
const satelliteWith = (beam) => [
  {
    kind: 'walker',
    satellites: 1,
    planes: 1,
    phasing: 0,
    inclinationDeg: 10,
    altitudeKm: 550,
    beam,
  },
];
const FAMILIES = ['walker', 'star', 'chain', 'slots'];

function referenceRows(program, scenario) {
  const out = join(scratch, 'reference.csv');
  const [name, ...words] = program.split(' ');
  execFileSync('/usr/bin/python3', [join(REFERENCE, name), ...words, fileOf(scenario), out]);
  const [header, ...lines] = readFileSync(out, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return lines.map((line) => Object.fromEntries(header.map((key, at) => [key, Number(line[at])])));
}

function servedPct(scenario) {
  const rows = referenceRows('network.py capacity', scenario);
  const total = (key) => rows.reduce((sum, row) => sum + row[key], 0);
  return ((100 * total('servedGbps')) / total('demandGbps')).toFixed(2);
}

function demand(name, known) {
  const { coverage, sites, network, shells } = readJson(
    join(REFERENCE, 'scenarios', `demand-${name}.json`),
  );
  return {
    known,
    scenario: {
      shells: satelliteWith(shells[0].beam),
      coverage,
      sites,
      network,
      requirements: [{ kind: 'capacity', servedPct: 99 }],
      search: { aim: 'fewest', lowestKm: 550, highestKm: 573, mostShells: 2 },
    },
    // The second figure is at instants that the search never saw.
    confirm: (found) =>
      `${servedPct(found)} % served; ${servedPct({ ...found, network: { ...network, durationS: 30 * 86_400, stepS: 12_979 } })} % over a month`,
  };
}

const casesOf = () => ({
  'World demand': demand('world', '1,731; 1,295'),
  'Starlink demand': demand('starlink', '644; 614'),
  'PDOP of 4': {
    known: '228; 220',
    scenario: {
      shells: satelliteWith({ minElevationDeg: 10 }),
      coverage: { gridDeg: 2, durationS: 86_400, stepS: 60 },
      requirements: [{ kind: 'dop', mostPdop: 4 }],
      analysis: { pdopLimit: 4 },
      search: { aim: 'fewest', lowestKm: 1200, highestKm: 1200, mostShells: 2 },
    },
    confirm: (found) =>
      `${Math.min(...referenceRows('dop.py', found).map((row) => Object.values(row)[2])).toFixed(2)} % of the time at the worst cell`,
  },
  'Revisit of 24': {
    known: '24.8 min',
    scenario: {
      shells: satelliteWith({ minElevationDeg: 20 }),
      coverage: {
        gridDeg: 1,
        durationS: 172_800,
        stepS: 10,
        region: { southDeg: 24, northDeg: 46, westDeg: -180, eastDeg: 180 },
      },
      search: { aim: 'revisit', mostSatellites: 24, lowestKm: 550, highestKm: 550 },
    },
    confirm: (found) =>
      `${(Math.max(...referenceRows('coverage.py', found).map(({ maxGapS }) => maxGapS)) / 60).toFixed(1)} min`,
  },
});

export function missions() {
  if (!existsSync(REFERENCE)) return console.log('\nThe missions need ../shared/reference.');
  const out = join(scratch, 'found.json');
  const rows = Object.entries(casesOf()).map(([name, { scenario, known, confirm }]) => {
    const { seconds, printed } = timed(process.execPath, [
      '--import',
      PRINT_PEAK,
      CLI,
      'optimize',
      fileOf(scenario),
      '--families',
      FAMILIES.join(),
      '--out',
      out,
    ]);
    const found = readJson(out);
    return {
      name,
      seconds: Math.round(seconds),
      'peak MB': Math.round(printed.match(/^peak (\d+)/m)[1] / 1024),
      'one shell': /One shell takes ([\d,]+)/.exec(printed)?.[1] ?? '',
      winner: found.shells.map((own) => `${own.satellites} at ${own.inclinationDeg}°`).join(' + '),
      bound: /fewer than about ([\d,]+)/.exec(printed)?.[1] ?? '',
      known,
      reference: confirm(found),
    };
  });
  report('Searches from a requirement, start to exit', rows);
}

export async function countries() {
  const rows = [];
  for (const country of ['Turkey', 'Brazil'])
    await inPage(async (page) => {
      const button = (name) => page.getByRole('button', { name, exact: true });
      await button('Find designs').click();
      await page.getByRole('combobox', { name: 'Countries' }).fill(country.slice(0, -1));
      await page.keyboard.press('Enter');
      await page.keyboard.press('Escape');
      await button(`Service area ${country}`).waitFor();
      for (const mission of ['Continuous coverage', 'Broadband demand', 'Revisit', 'Navigation']) {
        await page.getByLabel('Mission', { exact: true }).selectOption(mission);
        const startedMs = performance.now();
        const secondsUntil = async (text) => {
          await page.getByText(text).waitFor({ timeout: 300_000 });
          return +((performance.now() - startedMs) / 1000).toFixed(1);
        };
        await button('Search').click();
        const [firstS, seconds] = [
          await secondsUntil(/Best so far/),
          await secondsUntil(/^The smallest design found/),
        ];
        const [satellites] = /[\d,]+/.exec(
          await page.getByText(/^The smallest design found/).innerText(),
        );
        rows.push({ country, mission, 'first design, s': firstS, seconds, satellites });
      }
    });
  report('Searches for a country in the workstation, with each mission’s defaults', rows);
}
