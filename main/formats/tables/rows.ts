import type { Problem } from '../../../app/basics/errors';
import { LIMITS } from '../../../app/basics/limits';
import { check, quote } from '../../../app/basics/validation';
import { siteSchema, type Site } from '../../../app/coverage/target';
import { COLUMN_MEANINGS, type Meaning, type Skipped } from '../../../app/files/importing';
import { shellSchema, type DesignedShell } from '../../../app/shells/kinds';
import { shellProblems } from '../../../app/shells/shells';
import { assumedPhasing } from '../../../app/shells/walker';
import { modelOf } from '../../numerics/shells/models';
import type { CellReader } from './cells';
import type { SheetRow } from './sheet';

export interface ShellRow {
  system: string;
  shell: DesignedShell;
  /** Values that the row left blank, and that were filled in. */
  assumed: string[];
}

type Numbers = Partial<Record<Meaning, number>>;

function numbersOf(reader: CellReader, row: SheetRow, meanings: Meaning[]): Numbers | Skipped {
  const numbers: Numbers = Object.fromEntries(
    meanings.map((meaning) => [meaning, reader.number(row, meaning)]),
  );
  const unread = meanings.find((meaning) => Number.isNaN(numbers[meaning]));
  return unread
    ? {
        line: row.line,
        reason: `${COLUMN_MEANINGS[unread]} ${quote(reader.text(row, unread))} is not a number`,
      }
    : numbers;
}

export function skippedFor({ line }: SheetRow, [{ path, message }]: Problem[]): Skipped {
  return { line, reason: `${path.join('.')}: ${message.replace(/\.$/, '')}` };
}

const nameIn = (reader: CellReader, row: SheetRow, meaning: Meaning): string =>
  reader
    .text(row, meaning)
    .replace(/^'(?=[=+\-@])/, '')
    .slice(0, LIMITS.nameLength);

export function siteIn(reader: CellReader, row: SheetRow, place: number): Site | Skipped {
  const numbers = numbersOf(reader, row, ['latDeg', 'lonDeg']);
  if ('reason' in numbers) return numbers;
  const { value, problems } = check(siteSchema, {
    name: nameIn(reader, row, 'name') || `Site ${place + 1}`,
    ...numbers,
  });
  return value ?? skippedFor(row, problems);
}

export function shellIn(
  reader: CellReader,
  row: SheetRow,
  assumedElevationDeg: number,
): ShellRow | Skipped {
  const numbers = numbersOf(
    reader,
    row,
    (Object.keys(COLUMN_MEANINGS) as Meaning[]).filter(
      (meaning) => !['name', 'system', 'pattern'].includes(meaning),
    ),
  );
  if ('reason' in numbers) return numbers;
  const {
    altitudeKm,
    inclinationDeg,
    perPlane,
    revolutions,
    days,
    nodeLongitudeDeg,
    phaseDeg,
    nadirAngleDeg,
    planeSpacingDeg,
  } = numbers;
  const { planes = numbers.satellites && perPlane && numbers.satellites / perPlane } = numbers;
  const { satellites = planes && perPlane && planes * perPlane } = numbers;
  if (planes && perPlane && planes * perPlane !== satellites)
    return {
      line: row.line,
      reason: `${planes} planes of ${perPlane} are not ${satellites} satellites`,
    };
  const patternText = reader.text(row, 'pattern');
  const isChain = revolutions !== undefined || /chain/i.test(patternText);
  if (patternText && !isChain && !/star|delta|δ|walker/i.test(patternText))
    return {
      line: row.line,
      reason: `the pattern ${quote(patternText)} is not delta, star or chain`,
    };
  const isStar = /star/i.test(patternText);
  const {
    phasing = assumedPhasing(planes || 1, isStar),
    minElevationDeg = nadirAngleDeg === undefined ? assumedElevationDeg : undefined,
  } = numbers;
  const { value, problems } = check(shellSchema, {
    name:
      nameIn(reader, row, 'name') ||
      `${altitudeKm === undefined ? `${revolutions}/${days}` : `${altitudeKm} km`} ${inclinationDeg}°`,
    altitudeKm,
    inclinationDeg,
    satellites,
    nodeLongitudeDeg,
    phaseDeg,
    beam: { nadirAngleDeg, minElevationDeg },
    ...(isChain
      ? { kind: 'chain', revolutions, days }
      : { kind: 'walker', pattern: isStar ? 'star' : 'delta', planes, phasing, planeSpacingDeg }),
  });
  const all = value ? [...shellProblems(value), ...modelOf(value).problems(value)] : problems;
  if (all.length) return skippedFor(row, all);
  const assumed = [
    ...(isChain || phasing === numbers.phasing ? [] : [`phasing ${phasing}`]),
    ...(minElevationDeg === numbers.minElevationDeg
      ? []
      : [`minimum elevation ${minElevationDeg}°`]),
  ];
  return { system: nameIn(reader, row, 'system'), shell: value as DesignedShell, assumed };
}
