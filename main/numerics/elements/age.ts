import { LRUCache } from 'lru-cache';
import { range } from '../../../app/basics/integers';
import { SECONDS_PER_DAY } from '../../../app/basics/units';
import { epochMsOf, fromRecord } from '../../../app/shells/elementSet';
import { failureAt, satelliteOf, type Satellite } from './sgp4';

/** A low orbit's element set is good to some tens of kilometres for about this long. */
export const FRESH_DAYS = 7;
/** Catalogues always hold a few sets that lag the rest, so a few are pointed out only at this age. */
const ANCIENT_DAYS = 30;
const NOTABLE_SHARE = 0.1;
const DAY_MS = 1000 * SECONDS_PER_DAY;
/** SGP4 can give positions again after a decay, so a long span is tried at several times. */
const PROBE_EVERY_DAYS = 3;
const MOST_PROBES = 16;

/** How well element sets hold over a span. */
export interface Age {
  /** How many sets are propagated too far from their epochs; 0 if too few to matter. */
  stale: number;
  /** The set that is propagated furthest. `isOld` if it is out of date at the start already. */
  furthest: { name: string; epochMs: number; days: number; isOld: boolean };
  /** The satellites that SGP4 fails on, the earliest first. Day 1 is the span's first, and 0 its start. */
  failures: { name: string; reason: string; day: number }[];
}

function failureOf(satellite: Satellite, timesMs: number[]): Age['failures'] {
  const first = timesMs.findIndex((atMs) => failureAt(satellite, atMs));
  if (first < 0) return [];
  // Failures come and go within the last orbits, so whole days are tried, which every span shares.
  const dayOf = (at: number): number => (timesMs[Math.max(0, at)] - timesMs[0]) / DAY_MS;
  let [goodDay, day] = [Math.floor(dayOf(first - 1)), Math.ceil(dayOf(first))];
  let reason = failureAt(satellite, timesMs[first])!;
  while (day - goodDay > 1) {
    const middle = Math.floor((goodDay + day) / 2);
    const failure = failureAt(satellite, timesMs[0] + middle * DAY_MS);
    if (failure) [day, reason] = [middle, failure];
    else goodDay = middle;
  }
  return [{ name: satellite.set.name, reason, day }];
}

function measured(records: string[], startMs: number, spanS: number): Age {
  const sets = records.map(fromRecord);
  const epochsMs = sets.map(epochMsOf);
  const endMs = startMs + 1000 * spanS;
  const agesDays = epochsMs.map(
    (atMs) => Math.max(Math.abs(startMs - atMs), Math.abs(endMs - atMs)) / DAY_MS,
  );
  const stale = agesDays.filter((days) => days > FRESH_DAYS).length;
  const furthestDays = agesDays.reduce((most, days) => Math.max(most, days), 0);
  const furthest = agesDays.indexOf(furthestDays);
  const probes = Math.max(
    1,
    Math.min(MOST_PROBES, Math.ceil(spanS / SECONDS_PER_DAY / PROBE_EVERY_DAYS)),
  );
  const timesMs = range(probes + 1).map((at) => startMs + ((endMs - startMs) * at) / probes);
  return {
    stale: stale >= NOTABLE_SHARE * sets.length || furthestDays > ANCIENT_DAYS ? stale : 0,
    furthest: {
      name: sets[furthest].name,
      epochMs: epochsMs[furthest],
      days: furthestDays,
      isOld: Math.abs(startMs - epochsMs[furthest]) > FRESH_DAYS * DAY_MS,
    },
    failures: sets
      .flatMap((set) => failureOf(satelliteOf(set), timesMs))
      .sort((a, b) => a.day - b.day),
  };
}

const known = new LRUCache<string, Age>({
  max: 16,
  maxSize: 2e7,
  sizeCalculation: (_, key) => key.length,
});

export function ageOf(records: string[], epoch: string, spanS: number): Age {
  const key = [epoch, spanS, ...records].join('\n');
  const age = known.get(key) ?? measured(records, Date.parse(epoch), spanS);
  known.set(key, age);
  return age;
}
