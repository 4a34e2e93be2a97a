import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { formatShort, listOf } from '../../../app/basics/format';
import { check } from '../../../app/basics/validation';
import { ASSUMED_ELEVATION_DEG, type Meaning } from '../../../app/files/importing';
import { shellSchema, type GivenPattern } from '../../../app/shells/kinds';
import { NODE_KEYS } from '../../../app/shells/orbit';
import { shellProblems } from '../../../app/shells/shells';
import { assumedPhasing, type Walker } from '../../../app/shells/walker';
import { modelOf } from '../../numerics/shells/models';
import type { Reading } from '../ledger';
import { withoutUndefined } from '../values';
import { CellReader, RowFault, soundOr } from './cells';
import { isBlank } from './numbers';
import type { SheetRow } from './sheet';
import {
  patternNamed,
  walkerNotationOf,
  type PatternName,
  type WalkerNotation,
} from './walkerNotation';

export interface ShellRow {
  system: string;
  shell: GivenPattern;
}

/** Within this of a polar orbit, planes half a turn apart nearly coincide, so designs are stars. */
const POLAR_WITHIN_DEG = 5;
const ASSUMED_PERIGEE_DEG = 270;
/** Altitudes that few use, but that are the radii of low orbits. */
const RADIUS_LIKE_KM = [6578, 7900];

type NumberOf = (meaning: Meaning) => number | undefined;

/** The first of the values that a row gives for one thing. The others must agree with it. */
function agreed(what: string, values: (number | undefined)[], within = 0): number | undefined {
  const [first, ...rest] = values.filter((value) => value !== undefined);
  const other = rest.find((value) => Math.abs(value - first) > within);
  if (other === undefined) return first;
  throw new RowFault(
    `its columns disagree on ${what}: ${formatShort(first)} and ${formatShort(other)}`,
  );
}

function sizeIn(
  number: NumberOf,
  assumed: string[],
): Pick<Partial<Walker>, 'altitudeKm' | 'eccentricity' | 'perigeeDeg'> {
  const axisKm = number('semiMajorAxisKm');
  const lowKm = number('perigeeKm');
  const highKm = number('apogeeKm');
  if ((lowKm === undefined) !== (highKm === undefined))
    throw new RowFault('it has only one of the perigee’s and the apogee’s altitudes');
  const tidy = (value: number): number => Number(value.toFixed(8));
  const meanKm = lowKm && (lowKm + highKm!) / 2;
  const stated = number('altitudeKm');
  // Tables differ by some kilometres in the Earth's radius that they take.
  const altitudeKm = agreed(
    'the altitude',
    [stated, axisKm && tidy(axisKm - WGS84_RADIUS_KM), meanKm],
    25,
  );
  const fromApsides = meanKm && tidy((highKm! - meanKm) / (meanKm + WGS84_RADIUS_KM));
  const eccentricity = agreed('the eccentricity', [number('eccentricity'), fromApsides], 0.01);
  if (stated && stated > RADIUS_LIKE_KM[0] && stated < RADIUS_LIKE_KM[1])
    assumed.push(`${formatShort(stated)} km above the ground (not from the Earth’s centre)`);
  const perigeeDeg = number('perigeeDeg');
  if (!eccentricity) return { altitudeKm };
  if (stated && !axisKm && !meanKm) assumed.push('a mean altitude');
  if (perigeeDeg === undefined) assumed.push(`argument of perigee ${ASSUMED_PERIGEE_DEG}°`);
  return { altitudeKm, eccentricity, perigeeDeg: perigeeDeg ?? ASSUMED_PERIGEE_DEG };
}

function countsIn(
  number: NumberOf,
  notation?: WalkerNotation,
): { planes?: number; satellites?: number } {
  const perPlane = number('perPlane');
  const total = agreed('the satellites', [number('satellites'), notation?.satellites]);
  const planes =
    agreed('the planes', [number('planes'), notation?.planes]) ??
    (total && perPlane && total / perPlane);
  const satellites = total ?? (planes && perPlane && planes * perPlane);
  if (planes && perPlane && planes * perPlane !== satellites)
    throw new RowFault(`${planes} planes of ${perPlane} are not ${satellites} satellites`);
  return { planes, satellites };
}

function layoutIn(
  number: NumberOf,
  { planes = 1, inclinationDeg = 0 }: Partial<Walker>,
  named: PatternName | undefined,
  assumed: string[],
): Pick<Walker, 'pattern' | 'planeSpacingDeg'> {
  const [spreadDeg, planeSpacingDeg] = [number('nodeSpreadDeg'), number('planeSpacingDeg')];
  const stated = named === 'star' || named === 'delta' ? named : undefined;
  const spread = spreadDeg === 180 ? 'star' : spreadDeg === 360 ? 'delta' : undefined;
  if (stated && spread && stated !== spread)
    throw new RowFault(`a ${stated} pattern does not spread its nodes over ${spreadDeg}°`);
  if (spreadDeg !== undefined && !spread && planeSpacingDeg === undefined) {
    assumed.push(`plane spacing ${formatShort(spreadDeg / planes)}°`);
    return { pattern: stated ?? 'delta', planeSpacingDeg: spreadDeg / planes };
  }
  const isPolar = planes > 1 && Math.abs(inclinationDeg - 90) <= POLAR_WITHIN_DEG;
  const pattern = stated ?? spread ?? (isPolar ? 'star' : 'delta');
  if (!stated && !spread && planes > 1 && planeSpacingDeg === undefined)
    assumed.push(`a ${pattern} pattern`);
  return { pattern, planeSpacingDeg };
}

function patternIn(
  reader: CellReader,
  row: SheetRow,
): { named?: PatternName; notation?: WalkerNotation } {
  const cells = (['walker', 'pattern'] as const).map((meaning) => {
    const text = reader.text(row, meaning);
    const notation = walkerNotationOf(text);
    const named = notation?.pattern ?? patternNamed(text);
    if (notation ? notation.phasing > 1900 && notation.planes <= 31 : !named && !isBlank(text))
      throw reader.fault(
        meaning,
        text,
        meaning === 'pattern'
          ? 'is not delta, star or chain'
          : 'is not T/P/F or i:T/P/F; has a spreadsheet made a date of it?',
      );
    return { notation, named: named === 'walker' ? undefined : named };
  });
  const [first, second] = cells.flatMap(({ named }) => named ?? []);
  if (second && first !== second)
    throw new RowFault(`its columns disagree on the pattern: ${first} and ${second}`);
  return { named: first, notation: cells[0].notation ?? cells[1].notation };
}

export function shellIn(reader: CellReader, row: SheetRow, { options, ledger }: Reading): ShellRow {
  const number: NumberOf = (meaning) => reader.number(row, meaning);
  const assumed: string[] = [];
  const { named, notation } = patternIn(reader, row);
  const isSunSynchronous = /^(sso|sun.?sync(hronous)?|太阳同步)$/i.test(
    reader.text(row, 'inclinationDeg'),
  );
  const inclinationDeg = isSunSynchronous
    ? undefined
    : agreed('the inclination', [number('inclinationDeg'), notation?.inclinationDeg], 0.05);
  const size = sizeIn(number, assumed);
  const { planes, satellites } = countsIn(number, notation);
  const revolutions = number('revolutions');
  const days = number('days');
  const nadirAngleDeg = number('nadirAngleDeg');
  const walker = (): object => {
    const layout = layoutIn(number, { planes, inclinationDeg }, named, assumed);
    const stated = agreed('the phasing', [number('phasing'), notation?.phasing]);
    const phasing = stated ?? assumedPhasing(planes || 1, layout.pattern === 'star');
    if (stated === undefined) assumed.push(`phasing ${phasing}`);
    return { kind: 'walker', planes, phasing, ...layout };
  };
  const isChain = named === 'chain' || (revolutions !== undefined && !named && !notation);
  if (isChain && !named && planes) assumed.push('a chain (which has no use for the planes)');
  const kind = isChain ? { kind: 'chain', revolutions, days } : walker();
  const stated = number('minElevationDeg');
  const minElevationDeg =
    stated ??
    (nadirAngleDeg === undefined ? (options.minElevationDeg ?? ASSUMED_ELEVATION_DEG) : undefined);
  if (minElevationDeg !== stated) assumed.push(`minimum elevation ${minElevationDeg}°`);
  const height = size.altitudeKm === undefined ? `${revolutions}/${days}` : `${size.altitudeKm} km`;
  const given = {
    name:
      reader.name(row, 'name') ||
      `${height} ${isSunSynchronous ? 'sun-synchronous' : `${inclinationDeg}°`}`,
    ...size,
    ...(isSunSynchronous ? { sunSynchronous: true } : { inclinationDeg }),
    satellites,
    ...withoutUndefined(Object.fromEntries(NODE_KEYS.map((key) => [key, number(key)]))),
    phaseDeg: number('phaseDeg'),
    beam: { nadirAngleDeg, minElevationDeg },
    ...kind,
  };
  const { value, problems } = check(shellSchema, given);
  const shell = soundOr(value, value ? shellProblems(value) : problems);
  const system = reader.name(row, 'system');
  soundOr(shell, modelOf(shell).problems(shell));
  if (assumed.length)
    ledger.assume(`${`${system} ${given.name}`.trim()}: ${listOf(assumed, 'and')}.`);
  return { system, shell: shell as GivenPattern };
}
