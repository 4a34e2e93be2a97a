import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { badInput } from '../../app/basics/errors';
import { listOfFew } from '../../app/basics/format';
import { draftIn, explainFileError, FILE_ERRORS } from './files';

/** The tables that commands write into a folder. A test holds the list to what they do write. */
const TABLES = `approach approach-nearby avoidance avoidance-latitude budget budget-elevation budget-pass break-even
  capacity capacity-limits capacity-map capacity-sites capacity-summary claims claims-bands
  claims-chains claims-coverage claims-network claims-walkers comparison comparison-cost comparison-network comparison-operations
  comparison-radio comparison-routes contenders cost cost-causes cost-prices cost-stages cost-summary coverage cross-links cycles
  delivery delivery-gateways delivery-sites delivery-summary designs dop dop-history dop-latitude dop-percentiles dop-sites dop-summary
  drag eccentric-orbits failures failures-map folds footprints
  gaps gateway-map gateway-summary ground-tracks latency latency-map latency-map-summary latitude launch-coverage launch-requirements launch-shells launches
  links loss loss-map neighbours node-drift nodes orbits orders outages pass-summary passes permanent-links precession
  radial-gaps radio radio-gateways radio-map-downlink radio-map-uplink radio-masks radio-sites
  re-entry requirements routes shells site-folds site-gaps sites sky stages station-keeping
  sunlight sunlight-days sunlight-seasons sync sync-curve
  table-1 table-2 table-3 target-sites true-gaps true-orbits true-radius year year-days`;
const OUTPUT_NAMES = new Set([
  ...TABLES.split(/\s+/).map((name) => `${name}.csv`),
  'report.pdf',
  'summary.json',
  'tles.txt',
  'isls.txt',
  'ground_stations.txt',
  'gsl_interfaces_info.txt',
  'description.txt',
]);
/** An ephemeris, or the table of one shell. */
const NUMBERED_NAME = /^(\d+-[\w-]*\.(oem|e)|(orbits|slots)-\d+\.csv)$/;
const MOST_NAMED = 6;

export function isOutputName(name: string): boolean {
  return OUTPUT_NAMES.has(name) || NUMBERED_NAME.test(name);
}

function nearestExisting(path: string): string {
  return statSync(path, { throwIfNoEntry: false }) || dirname(path) === path
    ? path
    : nearestExisting(dirname(path));
}

/** Fails as writing to this folder or file would, and leaves nothing behind. */
export function checkDestination(path: string, kind: 'folder' | 'file'): void {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats && stats.isDirectory() !== (kind === 'folder'))
      throw badInput(
        `Cannot write ${path}: ${kind === 'file' ? FILE_ERRORS.EISDIR : FILE_ERRORS.EEXIST}.`,
      );
    const folder = nearestExisting(resolve(kind === 'file' ? dirname(path) : path));
    const probe = draftIn(folder);
    try {
      writeFileSync(probe, ' ', { flag: 'wx' });
    } finally {
      rmSync(probe, { force: true });
    }
  } catch (error) {
    throw explainFileError(error, 'write', path);
  }
}

/** Says which results of an earlier command would stay beside these. Nothing is deleted, as a file may be the user's. */
export function leftoverWarnings(folder: string, written: string[]): string[] {
  const own = new Set(written);
  const names = statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? readdirSync(folder)
    : [];
  const old = names.filter((name) => isOutputName(name) && !own.has(name)).sort();

  return old.length
    ? [
        `${folder} also holds ${listOfFew(old, MOST_NAMED)}, which this command did not write and which may describe another design. Nothing was deleted; use an empty folder to keep results apart.`,
      ]
    : [];
}
