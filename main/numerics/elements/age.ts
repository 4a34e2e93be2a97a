import { clamp, range, SECONDS_PER_DAY } from '../../../app/basics/maths';
import { memo } from '../../../app/basics/memo';
import { FRESH_DAYS, type Age } from '../../../app/messages/sampling';
import { epochMsOf, fromRecord } from '../../../app/shells/elementSet';
import { failureAt, satelliteOf, type Satellite } from './sgp4';

/** Catalogues always hold a few sets that lag the rest, so a few are pointed out only at this age. */
const ANCIENT_DAYS = 30;
const NOTABLE_SHARE = 0.1;
const DAY_MS = 1000 * SECONDS_PER_DAY;
/** SGP4 can give positions again after a decay, so a long span is tried at several times. */
const PROBE_EVERY_DAYS = 3;
const MOST_PROBES = 16;

function failureOf(satellite: Satellite, timesMs: number[]): Age['failures'] {
  const first = timesMs.findIndex((atMs) => failureAt(satellite, atMs));
  if (first < 0) return [];
  // Failures come and go within the last orbits, so whole days are tried, which every span shares.
  const dayOf = (at: number): number => (timesMs[Math.max(0, at)] - timesMs[0]) / DAY_MS;
  let [goodDay, day] = [Math.floor(dayOf(first - 1)), Math.ceil(dayOf(first))];
  let error = failureAt(satellite, timesMs[first])!;
  while (day - goodDay > 1) {
    const middle = Math.floor((goodDay + day) / 2);
    const failure = failureAt(satellite, timesMs[0] + middle * DAY_MS);
    if (failure) [day, error] = [middle, failure];
    else goodDay = middle;
  }
  return [{ name: satellite.set.name, error, day }];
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
  const probes = clamp(Math.ceil(spanS / SECONDS_PER_DAY / PROBE_EVERY_DAYS), 1, MOST_PROBES);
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

const known = memo<Age>({ max: 16, maxSize: 2e7, sizeCalculation: (_, key) => key.length });

export function ageOf(records: string[], epoch: string, spanS: number): Age {
  return known([epoch, spanS, ...records].join('\n'), () =>
    measured(records, Date.parse(epoch), spanS),
  );
}
