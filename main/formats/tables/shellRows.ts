import { formatShort, listOf } from '../../../app/basics/format';
import { check } from '../../../app/basics/validation';
import { shellSchema, type GivenPattern } from '../../../app/shells/kinds';
import { shellProblems } from '../../../app/shells/shells';
import { assumedPhasing, type Walker } from '../../../app/shells/walker';
import { modelOf } from '../../numerics/shells/models';
import type { Reading } from '../ledger';
import { CellReader, RowFault, soundOr } from './cells';
import { isBlank } from './numbers';
import {
  agreed,
  beamIn,
  nodeIn,
  opened,
  phaseIn,
  sizeIn,
  tiltIn,
  type OpenRow,
} from './orbitCells';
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

type NumberOf = OpenRow['number'];

export function assumedPattern(planes: number, inclinationDeg = 0): Walker['pattern'] {
  return planes > 1 && Math.abs(inclinationDeg - 90) <= POLAR_WITHIN_DEG ? 'star' : 'delta';
}

export function shellNameOf(height: string, inclinationDeg?: number): string {
  return `${height} ${inclinationDeg === undefined ? 'sun-synchronous' : `${inclinationDeg}°`}`;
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
  agreed(
    'the spacing in a plane',
    [number('inPlaneSpacingDeg'), planes && satellites && (360 * planes) / satellites],
    0.5,
  );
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
  const pattern = stated ?? spread ?? assumedPattern(planes, inclinationDeg);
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

export function shellIn(reader: CellReader, row: SheetRow, reading: Reading): ShellRow {
  const open = opened(reader, row);
  const { number, assumed } = open;
  const { named, notation } = patternIn(reader, row);
  const tilt = tiltIn(open, notation?.inclinationDeg);
  const { inclinationDeg } = tilt;
  const size = sizeIn(open);
  const { planes, satellites } = countsIn(number, notation);
  const revolutions = number('revolutions');
  const days = number('days');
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
  const height = size.altitudeKm === undefined ? `${revolutions}/${days}` : `${size.altitudeKm} km`;
  const given = {
    name: reader.name(row, 'name') || shellNameOf(height, inclinationDeg),
    ...size,
    ...tilt,
    satellites,
    ...nodeIn(open, reading),
    phaseDeg: phaseIn(open, size),
    beam: beamIn(open, size.altitudeKm, reading),
    ...kind,
  };
  const { value, problems } = check(shellSchema, given);
  const shell = soundOr(value, value ? shellProblems(value) : problems);
  const system = reader.name(row, 'system');
  soundOr(shell, modelOf(shell).problems(shell));
  if (assumed.length)
    reading.ledger.assume(`${`${system} ${given.name}`.trim()}: ${listOf(assumed, 'and')}.`);
  return { system, shell: shell as GivenPattern };
}
