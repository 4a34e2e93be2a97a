// The orbit and the beam that a row gives, whether it is a shell's, a plane's or a satellite's.
import { WGS84_MU_KM3_S2, WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { formatShort } from '../../../app/basics/format';
import { modulo, SECONDS_PER_DAY, toDeg, toRad, TWO_PI } from '../../../app/basics/maths';
import { ASSUMED_ELEVATION_DEG, COLUMN_MEANINGS, type Meaning } from '../../../app/files/importing';
import type { Beam } from '../../../app/shells/beam';
import { nadirAngleDegFor, swathKm } from '../../../app/shells/beamWidth';
import { NODE_KEYS, type GivenOrbit } from '../../../app/shells/orbit';
import { pointAtTrueArgLat } from '../../numerics/orbit/ellipse';
import type { Reading } from '../ledger';
import { withoutUndefined } from '../values';
import { RowFault, type CellReader } from './cells';
import { isBlank } from './numbers';
import type { SheetRow } from './sheet';

const ASSUMED_PERIGEE_DEG = 270;
/** Altitudes that few use, but that are the radii of low orbits. */
const RADIUS_LIKE_KM = [6578, 7900];
/** Tables round their periods, and differ in which period they give. */
const PERIOD_WITHIN = 0.03;
const BEAM_WITHIN = 0.1;

/** A row as it is read, with what has been assumed of it. */
export interface OpenRow {
  reader: CellReader;
  row: SheetRow;
  number: (meaning: Meaning) => number | undefined;
  assumed: string[];
}

export function opened(reader: CellReader, row: SheetRow): OpenRow {
  return { reader, row, number: (meaning) => reader.number(row, meaning), assumed: [] };
}

/** A row whose period is not that of its orbit. Where most are so, a column has been misread. */
export class PeriodFault extends RowFault {}

export const tidy = (value: number): number => Number(value.toFixed(8));

/** The first of the values that a row gives for one thing. The others must agree with it. */
export function agreed(
  what: string,
  values: (number | undefined)[],
  within = 0,
): number | undefined {
  const [first, ...rest] = values.filter((value) => value !== undefined);
  const other = rest.find((value) => Math.abs(value - first) > within);
  if (other === undefined) return first;
  throw new RowFault(
    `its columns disagree on ${what}: ${formatShort(first)} and ${formatShort(other)}`,
  );
}

/** The altitude, once any period has been found to agree with it; or else that of the period. */
function withPeriod({ reader, row, number }: OpenRow, altitudeKm?: number): number | undefined {
  const [stated, perDay] = [number('periodS'), number('revolutionsPerDay')];
  const periodS = stated ?? (perDay && SECONDS_PER_DAY / perDay);
  if (!periodS) return altitudeKm;
  if (altitudeKm === undefined)
    return Number(
      (Math.cbrt(WGS84_MU_KM3_S2 * (periodS / TWO_PI) ** 2) - WGS84_RADIUS_KM).toFixed(3),
    );
  const ownS = TWO_PI * Math.sqrt((WGS84_RADIUS_KM + altitudeKm) ** 3 / WGS84_MU_KM3_S2);
  const unitsS = stated && !reader.hasUnit(row, 'periodS') ? [1, 60, 3600] : [1];
  if (
    !(ownS > 0) ||
    unitsS.some((unitS) => Math.abs((periodS * unitS) / ownS - 1) <= PERIOD_WITHIN)
  )
    return altitudeKm;
  const given =
    unitsS.length > 1 ? reader.text(row, 'periodS') : `${formatShort(periodS / 60, 1)} min`;
  throw new PeriodFault(
    `a mean altitude of ${formatShort(altitudeKm, 1)} km has a period of ${formatShort(ownS / 60, 1)} min, but the row gives ${given}`,
  );
}

type Size = { altitudeKm?: number } & Pick<GivenOrbit, 'eccentricity' | 'perigeeDeg'>;

export function sizeIn(open: OpenRow): Size {
  const { number, assumed } = open;
  const aboveGround = (meaning: Meaning): number | undefined => {
    const radiusKm = number(meaning);
    return radiusKm && tidy(radiusKm - WGS84_RADIUS_KM);
  };
  // Tables differ by some kilometres in the Earth's radius that they take.
  const height = (what: string, ...values: (number | undefined)[]): number | undefined =>
    agreed(what, values, 25);
  const lowKm = height('the perigee', number('perigeeKm'), aboveGround('perigeeRadiusKm'));
  const highKm = height('the apogee', number('apogeeKm'), aboveGround('apogeeRadiusKm'));
  if ((lowKm === undefined) !== (highKm === undefined))
    throw new RowFault('it has only one of the perigee’s and the apogee’s altitudes');
  if (lowKm! > highKm!) throw new RowFault('its perigee is above its apogee');
  const meanKm = lowKm && tidy((lowKm + highKm!) / 2);
  const [stated, ofAxis] = [number('altitudeKm'), aboveGround('semiMajorAxisKm')];
  const altitudeKm = withPeriod(open, height('the altitude', stated, ofAxis, meanKm));
  const fromApsides = meanKm && tidy((highKm! - meanKm) / (meanKm + WGS84_RADIUS_KM));
  const eccentricity = agreed('the eccentricity', [number('eccentricity'), fromApsides], 0.01);
  const doubted = stated ?? number('perigeeKm') ?? 0;
  if (doubted > RADIUS_LIKE_KM[0] && doubted < RADIUS_LIKE_KM[1])
    assumed.push(`${formatShort(doubted)} km above the ground (not from the Earth’s centre)`);
  const perigeeDeg = number('perigeeDeg');
  if (!eccentricity) return { altitudeKm };
  if (stated && !ofAxis && !meanKm) assumed.push('a mean altitude');
  if (perigeeDeg === undefined) assumed.push(`argument of perigee ${ASSUMED_PERIGEE_DEG}°`);
  return { altitudeKm, eccentricity, perigeeDeg: perigeeDeg ?? ASSUMED_PERIGEE_DEG };
}

/** `stated` is what another cell of the row has said. */
export function tiltIn(
  { reader, row, number, assumed }: OpenRow,
  stated?: number,
): Pick<GivenOrbit, 'inclinationDeg' | 'sunSynchronous'> {
  const hasLocalTime = (number('nodeLocalTimeH') ?? number('descendingTimeH')) !== undefined;
  if (hasLocalTime && stated === undefined && isBlank(reader.text(row, 'inclinationDeg'))) {
    assumed.push('a sun-synchronous inclination');
    return { sunSynchronous: true };
  }
  return /^(sso|sun.?sync(hronous)?|太阳同步)$/i.test(reader.text(row, 'inclinationDeg'))
    ? { sunSynchronous: true }
    : { inclinationDeg: agreed('the inclination', [number('inclinationDeg'), stated], 0.05) };
}

/** The node, in the first of the ways that the row gives it. */
export function nodeIn({ reader, row, number }: OpenRow, { ledger }: Reading): Partial<GivenOrbit> {
  const descendingH = number('descendingTimeH');
  if (descendingH! < 0 || descendingH! > 24)
    throw reader.fault(
      'descendingTimeH',
      reader.text(row, 'descendingTimeH'),
      'is not a time of day',
    );
  const ascendingH = descendingH === undefined ? undefined : tidy(modulo(descendingH + 12, 24));
  if (descendingH !== undefined)
    ledger.assume('The ascending node is 12 hours from the descending one.');
  const given = {
    nodeLongitudeDeg: number('nodeLongitudeDeg'),
    raanDeg: number('raanDeg'),
    nodeLocalTimeH: agreed(
      'the ascending node’s time',
      [number('nodeLocalTimeH'), ascendingH],
      0.1,
    ),
  };
  const [first, ...others] = NODE_KEYS.filter((key) => given[key] !== undefined);
  for (const key of others)
    ledger.leave(
      `${COLUMN_MEANINGS[key]}, where a row has a ${COLUMN_MEANINGS[first].toLowerCase()} too.`,
    );
  return first ? { [first]: given[first] } : {};
}

/** The mean argument of latitude, from any of the ways to place a satellite in its orbit. */
export function phaseIn(
  { number }: OpenRow,
  { eccentricity = 0, perigeeDeg }: Size,
): number | undefined {
  const fromDeg = perigeeDeg ?? number('perigeeDeg') ?? 0;
  const [stated, meanDeg, trueDeg] = (
    ['phaseDeg', 'meanAnomalyDeg', 'trueAnomalyDeg'] as const
  ).map(number);
  const ellipse = { radiusKm: 1, eccentricity, perigeeRad: toRad(fromDeg) };
  const [first, second] = [
    meanDeg === undefined ? [] : fromDeg + meanDeg,
    trueDeg === undefined || eccentricity >= 1
      ? []
      : toDeg(pointAtTrueArgLat(ellipse, toRad(fromDeg + trueDeg)).argLatRad),
  ].flat();
  if (Math.abs(modulo(first - second + 180, 360) - 180) > 0.5)
    throw new RowFault('its mean and true anomalies disagree');
  return first === undefined ? stated : tidy(modulo(first, 360));
}

/** The nadir angle of a sensor's field of view or swath. */
function sensorDeg({ number, assumed }: OpenRow, altitudeKm?: number): number | undefined {
  const [viewDeg, halfKm] = [number('fieldOfViewDeg'), number('halfSwathKm')];
  const widthKm = agreed('the swath', [number('swathKm'), halfKm && 2 * halfKm], 1);
  if (widthKm === undefined) {
    if (viewDeg !== undefined) assumed.push('a field of view from edge to edge');
    return viewDeg && viewDeg / 2;
  }
  if (altitudeKm === undefined) throw new RowFault('a swath needs an altitude');
  if (widthKm > swathKm(90, altitudeKm))
    throw new RowFault(`a swath of ${formatShort(widthKm)} km reaches past the horizon`);
  const ownDeg = Number(nadirAngleDegFor(widthKm, altitudeKm).toFixed(6));
  agreed('the field of view', [viewDeg, 2 * ownDeg], BEAM_WITHIN * 2 * ownDeg);
  return ownDeg;
}

export function beamIn(
  open: OpenRow,
  altitudeKm: number | undefined,
  { options, ledger }: Reading,
): Beam {
  const { number, assumed } = open;
  const [pointingDeg, stated] = [number('nadirAngleDeg'), number('minElevationDeg')];
  // A satellite that turns reaches further than its sensor sees at once.
  if (
    pointingDeg !== undefined &&
    (number('swathKm') ?? number('halfSwathKm') ?? number('fieldOfViewDeg'))
  )
    ledger.leave('The swath or field of view, where a row has a nadir angle too.');
  const nadirAngleDeg = pointingDeg ?? sensorDeg(open, altitudeKm);
  const minElevationDeg =
    stated ??
    (nadirAngleDeg === undefined ? (options.minElevationDeg ?? ASSUMED_ELEVATION_DEG) : undefined);
  if (minElevationDeg !== stated) assumed.push(`minimum elevation ${minElevationDeg}°`);
  return withoutUndefined({
    nadirAngleDeg,
    minElevationDeg,
    gsoAvoidanceDeg: number('gsoAvoidanceDeg'),
  });
}
