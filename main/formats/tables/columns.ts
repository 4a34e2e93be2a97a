import { listOf } from '../../../app/basics/format';
import { groupedBy } from '../../../app/basics/maths';
import { quote } from '../../../app/basics/validation';
import {
  belongsTo,
  COLUMN_MEANINGS,
  type Meaning,
  type TableReading,
} from '../../../app/files/importing';
import type { Reading } from '../ledger';
import { settled, type Claim } from './claim';
import { claimsOf } from './claims';
import {
  columnName,
  doubtOf,
  farUnitDoubts,
  indexDoubts,
  labelOf,
  saysTotal,
  unitDoubts,
  valueDoubts,
  type Doubt,
} from './doubts';
import { nameRank, readHeading, withUnit, type Heading } from './headings';
import { roughly } from './numbers';
import { ANOMALIES } from './orbitClaims';
import { exponentOf, maskColumnsOf, partsOf } from './parts';
import { IDLE, NEEDS, rowKindOf, type RowKind } from './rowKinds';
import type { Sheet } from './sheet';

export interface Columns extends TableReading {
  rowKind: RowKind;
  read: Heading[];
}

type Taken = Partial<Record<Meaning, Claim>>;

/** The counts in these columns, for each row that has them all. */
function countsIn({ rows }: Sheet, ...claims: (Claim | undefined)[]): number[][] {
  return rows
    .map(({ cells }) => claims.map((claim) => roughly(cells[claim?.at ?? -1] ?? '', true)))
    .filter((counts) => counts.every((count) => count > 0));
}

/** Tells satellites in all from satellites in a plane, by whether the totals agree. */
function byTotals(sheet: Sheet, claims: Claim[], planes?: Claim): Claim[] {
  const counts = claims.filter(
    ({ meanings }) => meanings.includes('satellites') || meanings.join() === 'perPlane',
  );
  if (!planes || counts.length > 8) return claims;
  for (const each of counts) {
    for (const all of counts.filter(
      (other) => other !== each && other.meanings.includes('satellites'),
    )) {
      const rows = countsIn(sheet, planes, each, all);
      if (!rows.some(([count]) => count > 1) || !rows.every(([a, b, total]) => a * b === total))
        continue;
      const as = (claim: Claim, meaning: Meaning): Claim =>
        claim.isSure && claim.meanings[0] === meaning
          ? claim
          : settled(claim, meaning, 'the totals agree');
      return claims.map((claim) =>
        claim === each ? as(claim, 'perPlane') : claim === all ? as(claim, 'satellites') : claim,
      );
    }
  }
  // Beside a sure count, an unsure one that does not agree is something else.
  const hasSure = counts.some(({ isSure }) => isSure);
  return claims.map((claim) =>
    hasSure && counts.includes(claim) && !claim.isSure ? { ...claim, meanings: [] } : claim,
  );
}

/** Gives each meaning its column where that is sure, and returns the doubts about the rest. */
function assign(claims: Claim[], taken: Taken, isOpen: (meaning: Meaning) => boolean): Doubt[] {
  const doubts: Doubt[] = [];
  const sure = claims.filter(
    ({ isSure, meanings }) => isSure && meanings.length && isOpen(meanings[0]),
  );
  for (const rivals of groupedBy(sure, ({ meanings }) => meanings[0])) {
    const [meaning] = rivals[0].meanings;
    const filled = rivals.filter(({ values }) => values.length);
    if (meaning === 'name')
      filled.sort((a, b) => nameRank(a.heading.text) - nameRank(b.heading.text));
    if (filled.length < 2 || meaning === 'name') taken[meaning] = filled[0] ?? rivals[0];
    else
      doubts.push({
        columns: filled.map(({ at }) => at),
        text: `${labelOf(meaning)} could be ${listOf(filled.map(({ heading }) => quote(heading.text)))}.`,
      });
  }
  for (const claim of claims.filter(({ isSure }) => !isSure)) {
    const left = claim.meanings.filter(isOpen);
    if (left.length === 1 && claim.meanings.some((meaning) => taken[meaning]))
      taken[left[0]] = settled(claim, left[0], 'its other meaning has a column');
    else if (left.length) {
      const choices = [...left.map(labelOf), ...(left.length > 1 ? [] : ['something else'])];
      doubts.push(doubtOf(`could be ${listOf(choices)}.`, claim));
    }
  }
  return doubts;
}

/** The column for each meaning, and a question wherever that is not sure. */
export function columnsOf(sheet: Sheet, { options, ledger }: Reading): Columns {
  const { mapping: chosen = {}, ignored = [], units = {} } = options;
  const read = sheet.headings.map((text, at) => withUnit(readHeading(text), units[at]));
  const given = (Object.entries(chosen) as [Meaning, number][]).filter(([, at]) => read[at]);
  const [content, all] = claimsOf(
    sheet,
    read,
    given.map(([meaning]) => meaning),
  );
  const taken: Taken = Object.fromEntries(
    given
      .filter(([meaning]) => belongsTo(content, meaning))
      .map(([meaning, at]) => [meaning, { ...all[at], because: undefined }]),
  );
  const isGiven = (at: number): boolean => given.some(([, own]) => own === at);
  const unclaimed = all.filter(({ at }) => !isGiven(at) && !ignored.includes(at));
  const masks = content === 'sites' ? maskColumnsOf(unclaimed) : [];
  const open = unclaimed.filter((claim) => !masks.includes(claim));
  const planes =
    taken.planes ?? open.find(({ meanings, isSure }) => isSure && meanings[0] === 'planes');
  const doubts = assign(
    byTotals(sheet, open, planes),
    taken,
    (meaning) => !taken[meaning] && chosen[meaning] !== -1,
  );
  if (taken.latDeg && taken.lonDeg) delete taken.coordinates;
  const rowKind = content === 'sites' ? content : rowKindOf(taken);
  for (const meaning of IDLE[rowKind]) {
    const claim = taken[meaning];
    if (claim && isGiven(claim.at) && !doubts.length)
      doubts.push(
        doubtOf(`cannot be ${labelOf(meaning)} where a row is one of the ${rowKind}.`, claim),
      );
    delete taken[meaning];
  }
  if (rowKind === 'planes' && taken.perPlane) delete taken.satellites;
  if (!taken.minElevationDeg) delete taken.azimuthDeg;
  const entries = Object.entries(taken) as [Meaning, Claim][];
  const free = open.filter(({ at }) => !entries.some(([, claim]) => claim.at === at));
  const parts = Object.fromEntries(
    (['latDeg', 'lonDeg'] as const).flatMap((axis) =>
      taken[axis] ? [[axis, partsOf(axis, taken[axis].at, free)]] : [],
    ),
  );
  for (const meaning of ['perigeeKm', 'apogeeKm'] as const)
    if (taken[meaning]) parts[meaning] = exponentOf(taken[meaning], free);
  if (masks.length) parts.azimuthDeg = masks.map(({ at }) => at);
  const counts = taken.perPlane ? [] : countsIn(sheet, taken.planes, taken.satellites);
  if (counts.length && !saysTotal(taken.satellites!) && !isGiven(taken.satellites!.at))
    ledger.assume(
      `${quote(taken.satellites!.heading.text)} counts a whole shell, and not one plane.`,
    );
  doubts.push(
    ...entries.flatMap(([meaning, claim]) => unitDoubts(meaning, claim)),
    ...entries.flatMap(([meaning, claim]) =>
      farUnitDoubts(meaning, claim, sheet.title ?? '', free),
    ),
    ...[...valueDoubts(taken, counts), ...indexDoubts(taken)].filter(
      ({ columns }) => !columns.some((at) => isGiven(at) || units[at]),
    ),
  );
  const doubted = doubts.flatMap(({ columns }) => columns);
  const used = [...entries.map(([, { at }]) => at), ...Object.values(parts).flat(), ...doubted];
  const unused = all.filter(
    ({ at, heading, values }) => !used.includes(at) && (heading.text || values.length),
  );
  for (const claim of unused) ledger.leave(`Column ${columnName(claim)}.`);
  for (const [meaning, claim] of entries)
    if (claim.because)
      ledger.assume(
        `Column ${columnName(claim)} is the ${COLUMN_MEANINGS[meaning].toLowerCase()}, as ${claim.because}.`,
      );
  const isOffered = (meaning: Meaning): boolean =>
    meaning in taken || doubted.some((at) => all[at].meanings.includes(meaning));
  // Which kind of row it has may hang on an answer.
  const mayListOrbits =
    !taken.planes && [...ANOMALIES, 'planeNumber' as const].some(isOffered) && doubts.length;
  const missing = NEEDS[mayListOrbits ? 'satellites' : rowKind].filter(
    (group) => !group.some(isOffered),
  );
  return {
    rowKind,
    read,
    headings: sheet.headings,
    samples: all.map(({ values }) => (values[0] ?? '').slice(0, 40)),
    mapping: Object.fromEntries(entries.map(([meaning, { at }]) => [meaning, at])),
    parts,
    doubted: missing.length ? [...doubted, ...unused.map(({ at }) => at)] : doubted,
    questions: [
      ...doubts.map(({ text }) => text),
      ...missing.map(([meaning]) => `No column was recognised as ${labelOf(meaning)}.`),
      ...(missing.length && unused.length
        ? [`It could be column ${listOf(unused.slice(0, 12).map(columnName))}.`]
        : []),
    ],
  };
}
