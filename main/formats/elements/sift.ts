import { formatNumber } from '../../../app/basics/format';
import { LIMITS } from '../../../app/basics/limits';
import { groupedBy, toRad, wrapLongitudeDeg } from '../../../app/basics/maths';
import { quote } from '../../../app/basics/validation';
import { question, type ImportOptions } from '../../../app/files/importing';
import { describeSgp4Error } from '../../../app/messages/sampling';
import { epochMsOf, type ElementSet } from '../../../app/shells/elementSet';
import { failureAt, meanAltitudeKm, satelliteOf } from '../../numerics/elements/sgp4';
import type { Reading } from '../ledger';
import { epochOf } from '../values';
import type { Found } from './records';

function flawOf(set: ElementSet): string | undefined {
  if (
    !Number.isInteger(set.catalogueNumber) ||
    set.catalogueNumber < 0 ||
    set.catalogueNumber > 999_999_999
  )
    return 'its catalogue number is not a whole number of up to nine digits';
  if (!(set.eccentricity >= 0 && set.eccentricity < 1))
    return `its eccentricity, ${set.eccentricity}, is not from 0 to below 1`;
  if (!(set.inclinationDeg >= 0 && set.inclinationDeg <= 180))
    return `its inclination, ${set.inclinationDeg}°, is not from 0 to 180°`;
  if (!(set.revolutionsPerDay > 0.01))
    return `its mean motion, ${set.revolutionsPerDay}, is too slow for an Earth orbit`;
  if (
    [set.nodeDeg, set.perigeeDeg, set.meanAnomalyDeg].some((angleDeg) => Math.abs(angleDeg) > 360)
  )
    return 'one of its angles is over 360°';
  if (meanAltitudeKm(set) <= 0) return 'it has decayed';
  const failure = failureAt(satelliteOf(set), epochMsOf(set));
  return failure ? `SGP4 fails at its own epoch: ${describeSgp4Error(failure)}` : undefined;
}

export interface ElementFile {
  format: string;
  sets: ElementSet[];
  /** Of every set that can be propagated, kept or not. */
  epochSpanMs: [number, number];
  isHistory: boolean;
  /** The date that the user picked. */
  atMs?: number;
}

interface Entry {
  line: number;
  set: ElementSet;
  epochMs: number;
}

const DAY_MS = 86_400_000;
/** A set further than this from the picked date says that its satellite was not yet up, or was gone. */
const CURRENT_WITHIN_DAYS = 30;
/** With more satellites than this under one number, the number means nothing. */
const MOST_NAMESAKES = 100;

/** Whether one satellite can have had both sets. Generated files give many satellites one number. */
function couldBeOne(earlier: Entry, later: Entry): boolean {
  const [a, b, days] = [earlier.set, later.set, (later.epochMs - earlier.epochMs) / DAY_MS];
  const speedUp = Math.abs(b.revolutionsPerDay / a.revolutionsPerDay - 1);
  const apartDeg = (angleOf: (set: ElementSet) => number): number =>
    Math.abs(wrapLongitudeDeg(angleOf(a) - angleOf(b)));
  const tiltDeg = apartDeg((set) => set.inclinationDeg);
  if (days > 1e-6)
    return a.name === b.name || (tiltDeg < 1 + days / 100 && speedUp < 0.01 * (1 + days));
  const placeDeg = apartDeg((set) => set.nodeDeg + set.perigeeDeg + set.meanAnomalyDeg);
  const nodeDeg = apartDeg((set) => set.nodeDeg) * Math.sin(toRad(a.inclinationDeg));
  return speedUp < 5e-4 && Math.max(tiltDeg, nodeDeg) < 0.05 && placeDeg < 0.5;
}

/** The same for two sets of one number, from any files and in either order. */
export function isOneSatellite(...sets: [ElementSet, ElementSet]): boolean {
  const [earlier, later] = sets
    .map((set) => ({ line: 0, set, epochMs: epochMsOf(set) }))
    .sort((a, b) => a.epochMs - b.epochMs);
  return couldBeOne(earlier, later);
}

/** The sets that share a number, parted into those of each satellite. */
function historiesOf(namesakes: Entry[]): Entry[][] {
  const histories: Entry[][] = [];
  for (const entry of namesakes.sort((a, b) => a.epochMs - b.epochMs)) {
    const fitting =
      histories.length > MOST_NAMESAKES
        ? []
        : histories.filter((own) => couldBeOne(own[own.length - 1], entry));
    const own = fitting.find(([first]) => first.set.name === entry.set.name) ?? fitting[0];
    if (own) own.push(entry);
    else histories.push([entry]);
  }
  return histories;
}

function pickedDateMs({ at }: ImportOptions): number | undefined {
  if (!at) return undefined;
  const epoch = epochOf(at);
  if (!epoch)
    throw question(
      'at',
      `the date ${quote(at)} is not one such as 2026-01-31 or 2026-01-31T12:00.`,
    );
  return epochMsOf({ epoch });
}

/** The sets that can be propagated, one for each satellite: its newest, or that nearest the picked date. Every other is listed. */
export function sift(format: string, finds: Found[], { options, ledger }: Reading): ElementFile {
  const atMs = pickedDateMs(options);
  const skip = ({ line, set }: Entry, reason: string): void =>
    ledger.skip({ line, reason: `${quote(set.name)}: ${reason}` });
  const newestMs = finds.reduce(
    (most, found) => ('set' in found ? Math.max(most, epochMsOf(found.set)) : most),
    -Infinity,
  );
  // With no date picked, the file stands for the fleet for as long as its newest set is current.
  const untilMs = atMs ?? newestMs + CURRENT_WITHIN_DAYS * DAY_MS;
  const entries = finds.flatMap((found) => {
    if ('reason' in found) return (ledger.skip(found), []);
    const { line, set, decayDate } = found;
    const name =
      set.name.replace(/\s+/g, ' ').slice(0, LIMITS.nameLength) || String(set.catalogueNumber);
    const entry = {
      line,
      set: { ...set, name, objectId: set.objectId.slice(0, 20) },
      epochMs: epochMsOf(set),
    };
    const flaw =
      decayDate && !(untilMs < Date.parse(decayDate))
        ? `it decayed on ${decayDate}`
        : flawOf(entry.set);
    if (decayDate && !flaw && !atMs)
      ledger.assume(
        'A satellite that decayed long after the file’s last epoch is kept, as it was in orbit then.',
      );
    return flaw ? (skip(entry, flaw), []) : [entry];
  });
  const places = new Map(entries.map((entry, at) => [entry, at]));
  const histories = groupedBy(
    entries,
    (entry) => entry.set.catalogueNumber || -1 - places.get(entry)!,
  ).flatMap(historiesOf);
  const distance = ({ epochMs }: Entry): number =>
    atMs === undefined ? -epochMs : Math.abs(epochMs - atMs);
  const kept = histories.flatMap((history) => {
    const best = history.reduce((near, other) => (distance(other) < distance(near) ? other : near));
    const isCurrent = distance(best) <= CURRENT_WITHIN_DAYS * DAY_MS || atMs === undefined;
    for (const entry of history) {
      if (!isCurrent)
        skip(entry, `it has no set within ${CURRENT_WITHIN_DAYS} days of ${options.at}`);
      else if (entry !== best)
        skip(
          entry,
          `a duplicate of number ${best.set.catalogueNumber}; the ${atMs ? `nearest to ${options.at}` : 'newest'}, from line ${best.line}, is kept`,
        );
    }
    return isCurrent ? [best] : [];
  });
  const numbers = new Set<number>();
  const sets = kept
    .sort((a, b) => places.get(a)! - places.get(b)!)
    .map(({ set }) =>
      numbers.has(set.catalogueNumber)
        ? { ...set, catalogueNumber: 0 }
        : (numbers.add(set.catalogueNumber), set),
    );
  const renumbered = sets.filter(
    (set, at) => set.catalogueNumber !== kept[at].set.catalogueNumber,
  ).length;
  if (renumbered)
    ledger.assume(
      `Sets that share a number but not an orbit are different satellites. The numbers of ${formatNumber(renumbered)} are dropped.`,
    );
  const isHistory = histories.some((own) => own[0].epochMs !== own[own.length - 1].epochMs);
  if (isHistory && !atMs)
    ledger.assume('Each satellite is propagated from its newest set, as no date was picked.');
  const epochsMs = Float64Array.from(entries, ({ epochMs }) => epochMs).sort();
  return {
    format,
    sets,
    epochSpanMs: [epochsMs[0], epochsMs[epochsMs.length - 1]],
    isHistory,
    atMs,
  };
}
