import { inPage } from './interaction.js';
import { report } from './measure.js';

const FLEETS = [
  { satellites: 4, planes: 1, phasing: 0, altitudeKm: 620, beam: { nadirAngleDeg: 40 } },
  { satellites: 8, planes: 2, phasing: 1, altitudeKm: 550, beam: { nadirAngleDeg: 30 } },
  { satellites: 12, planes: 3, phasing: 1, altitudeKm: 500, beam: { nadirAngleDeg: 20 } },
];
/** Those of the preset `imaging`. */
const WEEK = { gridDeg: 1, durationS: 7 * 86_400, stepS: 10, minSunElevationDeg: 0 };
const GATEWAYS = [
  { name: 'Svalbard', latDeg: 78.23, lonDeg: 15.39, gateway: true },
  { name: 'Troll', latDeg: -72.01, lonDeg: 2.53, gateway: true },
];
const OSCULATING = { earth: 'wgs84', orbits: 'osculating' };

export const CASES = {
  'mean orbits': { coverage: WEEK },
  'two gateways': { coverage: WEEK, sites: GATEWAYS },
  'two gateways, osculating': { coverage: { ...WEEK, ...OSCULATING }, sites: GATEWAYS },
};

export const imagingFleets = (rest) =>
  FLEETS.map((fleet) => ({
    format: 'trackweave-scenario',
    version: 1,
    name: `${fleet.satellites} imagers`,
    epoch: '2026-03-20T00:00:00Z',
    shells: [{ kind: 'walker', sunSynchronous: true, nodeLocalTimeH: 10.5, ...fleet }],
    ...rest,
  }));

/** From the click on Compare, in a new workstation that has computed none of the designs. */
async function timeComparison(page, server, scenarios) {
  for (const scenario of scenarios) await server.call('library.create', { scenario });
  await page.reload();
  const library = page.getByRole('navigation');
  for (const { name } of scenarios) await library.getByRole('checkbox', { name }).check();
  const computing = page.locator('main [aria-busy=true], main [aria-label=Computing]');
  const settled = () => computing.first().waitFor({ state: 'detached', timeout: 0 });
  await page.locator('.settings').waitFor();
  await settled();
  const startedMs = performance.now();
  const seconds = () => Number(((performance.now() - startedMs) / 1000).toFixed(1));
  await page.getByRole('button', { name: `Compare (${scenarios.length})` }).click();
  await page.getByRole('region', { name: 'Results', exact: true }).waitFor({ timeout: 0 });
  const first = seconds();
  await settled();
  if (await page.locator('main').getByText('Compute again').count())
    throw new Error('The comparison that was timed has failed.');
  return { 'coverage table, s': first, 'every table, s': seconds() };
}

export async function comparing() {
  const rows = {};
  for (const [name, rest] of Object.entries(CASES))
    rows[name] = await inPage((page, server) => timeComparison(page, server, imagingFleets(rest)));
  report('Comparing three imaging fleets over a week, in Chromium with no GPU', rows);
}
