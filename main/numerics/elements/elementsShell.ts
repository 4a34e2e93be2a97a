import { LRUCache } from 'lru-cache';
import { formatNumber, plural } from '../../../app/format';
import { epochMsOf, fromRecord } from '../../../app/scenario/elementSet';
import type { Elements, Scenario, Walker } from '../../../app/scenario/schema';
import { shellName } from '../../../app/scenario/shells';
import { windowOf } from '../../../app/scenario/window';
import { SECONDS_PER_DAY } from '../../../app/units';
import type { Fleet } from '../constellation/fleet';
import { beamLimits } from '../orbit/beam';
import { WGS84_RADIUS_KM } from '../orbit/constants';
import { exactPlacer, interpolatingPlacer, isSmooth, NODE_SPACING_S } from './ephemeris';
import { failureAt, meanAltitudeKm, satelliteOf, satellitesOf, type Satellite } from './sgp4';

/** A low orbit's element set is good to some tens of kilometres for about this long. */
const FRESH_DAYS = 7;
const LAYER_RATIO = 1.2;

export function median(values: number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1];
}

/**
 * A shell's satellites in layers of like height, so that low ones are not searched for as widely as
 * high ones. With a short `stepS`, smooth orbits are interpolated.
 */
export function elementsFleets(
  shell: Elements,
  shellIndex: number,
  epoch: string,
  stepS = Infinity,
): Fleet[] {
  const layers = new Map<string, Satellite[]>();
  for (const satellite of satellitesOf(shell.records)) {
    const height = Math.floor(
      Math.log(satellite.highestRadiusKm - WGS84_RADIUS_KM) / Math.log(LAYER_RATIO),
    );
    const key = `${height} ${isSmooth(satellite)}`;
    if (!layers.has(key)) layers.set(key, []);
    layers.get(key)!.push(satellite);
  }
  return [...layers.values()].map((satellites) => ({
    shellIndex,
    count: satellites.length,
    beam: beamLimits(shell.beam),
    highestRadiusKm: satellites.reduce(
      (highest, { highestRadiusKm }) => Math.max(highest, highestRadiusKm),
      WGS84_RADIUS_KM + 1,
    ),
    isCircular: false,
    highestLatitudeRad: Math.PI / 2,
    nameOf: (k) => satellites[k].set.name,
    place: (stepS < NODE_SPACING_S && isSmooth(satellites[0]) ? interpolatingPlacer : exactPlacer)(
      satellites,
      Date.parse(epoch),
    ),
  }));
}

/** A lone satellite in the shell's median orbit, which stands for it in tables. */
export function medianOrbit({ records, ...shell }: Elements): Walker {
  const sets = records.map(fromRecord);
  return {
    ...shell,
    kind: 'walker',
    pattern: 'delta',
    altitudeKm: Math.max(1, median(sets.map(meanAltitudeKm))),
    inclinationDeg: median(sets.map(({ inclinationDeg }) => inclinationDeg)),
    satellites: 1,
    planes: 1,
    phasing: 0,
    nodeLongitudeDeg: 0,
    phaseDeg: 0,
  };
}

const knownWarnings = new LRUCache<string, string[]>({
  max: 128,
  maxSize: 2e7,
  sizeCalculation: (_, key) => key.length,
});

/** What is amiss with flying these records at the two ends of a window, each to follow the shell's name. */
function flawsOf(records: string[], endsMs: number[]): string[] {
  const sets = records.map(fromRecord);
  const dataMs = median(sets.map(epochMsOf));
  const ageDays =
    Math.max(...endsMs.map((atMs) => Math.abs(atMs - dataMs))) / 1000 / SECONDS_PER_DAY;
  const failures = sets.flatMap((set) => {
    const satellite = satelliteOf(set);
    const reason = failureAt(satellite, endsMs[0]) ?? failureAt(satellite, endsMs[1]);
    return reason ? [`${set.name}: ${reason}`] : [];
  });
  const stale = `is flown up to ${formatNumber(ageDays)} days from the epoch of its elements, ${new Date(dataMs).toISOString().slice(0, 10)}. SGP4’s positions drift; keep the window within ${FRESH_DAYS} days of it.`;
  const failing = `has ${plural(failures.length, 'satellite')} that SGP4 cannot fly at an end of the window; they serve nobody while it fails (${failures.slice(0, 3).join('; ')}${failures.length > 3 ? '; …' : ''}).`;
  return [...(ageDays > FRESH_DAYS ? [stale] : []), ...(failures.length ? [failing] : [])];
}

/** What a user should know before trusting results from element sets. */
export function elementWarnings({ shells, epoch, coverage }: Scenario): string[] {
  const { steps, stepS } = windowOf(coverage);
  const endsMs = [0, (steps - 1) * stepS].map((timeS) => Date.parse(epoch) + 1000 * timeS);
  return shells.flatMap((shell, index) => {
    if (shell.kind !== 'elements' || !shell.enabled) return [];
    const key = [...endsMs, ...shell.records].join('\n');
    const flaws = knownWarnings.get(key) ?? flawsOf(shell.records, endsMs);
    knownWarnings.set(key, flaws);
    return flaws.map((flaw) => `“${shellName(shell, index)}” ${flaw}`);
  });
}
