// Whether planes form a Walker pattern.
import { modulo, range } from '../../../app/basics/maths';
import { assumedPhasing, type Walker } from '../../../app/shells/walker';

/** Tables round their angles, often to a tenth of a degree. */
export const FITS_WITHIN_DEG = 0.1001;

/** Satellites spread evenly round one orbit. */
export interface Plane {
  nodeDeg: number;
  count: number;
  /** Of one of them, where the table gives it. */
  phaseDeg?: number;
}

export interface WalkerFit extends Pick<
  Walker,
  'pattern' | 'satellites' | 'planes' | 'phasing' | 'planeSpacingDeg'
> {
  /** The place, among those given, of the pattern's first plane. */
  first: number;
  /** The most by which a given angle differs from the pattern's. */
  offDeg: number;
}

/** How far an angle is from the nearest multiple of a step. */
export const offStep = (deg: number, stepDeg: number): number =>
  Math.abs(modulo(deg + stepDeg / 2, stepDeg) - stepDeg / 2);

const most = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), 0);

/** The pattern that runs east from this plane. */
function fitFrom(given: Plane[], first: number): WalkerFit | undefined {
  const [planes, { count, nodeDeg, phaseDeg }] = [given.length, given[first]];
  const eastDeg = (plane: Plane): number => modulo(plane.nodeDeg - nodeDeg, 360);
  const ordered = [...given].sort((a, b) => eastDeg(a) - eastDeg(b));
  const spanDeg = eastDeg(ordered[planes - 1]);
  const nodesOff = (spacingDeg: number): number =>
    most(ordered.map((plane, at) => Math.abs(eastDeg(plane) - at * spacingDeg)));
  const even = (
    [
      ['delta', 360],
      ['star', 180],
    ] as const
  ).find(([, deg]) => nodesOff(deg / planes) <= FITS_WITHIN_DEG);
  const spacingDeg = even ? even[1] / planes : Number((spanDeg / (planes - 1)).toFixed(6));
  const pattern = even?.[0] ?? (spanDeg < 180 ? 'star' : 'delta');
  const satellites = planes * count;
  const phasesOff = (phasing: number): number =>
    phaseDeg === undefined
      ? 0
      : most(
          ordered.map((plane, at) =>
            offStep(plane.phaseDeg! - phaseDeg - (360 * at * phasing) / satellites, 360 / count),
          ),
        );
  const likely = Math.round(
    (((ordered.at(1)?.phaseDeg ?? 0) - (phaseDeg ?? 0)) * satellites) / 360,
  );
  const [phasing] =
    phaseDeg === undefined
      ? [assumedPhasing(planes, pattern === 'star')]
      : range(9)
          .map((at) => modulo(likely + at - 4, planes))
          .sort((a, b) => phasesOff(a) - phasesOff(b));
  const offDeg = Math.max(nodesOff(spacingDeg), phasesOff(phasing));
  return offDeg > FITS_WITHIN_DEG
    ? undefined
    : {
        pattern,
        satellites,
        planes,
        phasing,
        ...(!even && { planeSpacingDeg: spacingDeg }),
        first,
        offDeg,
      };
}

/** A pattern that goes all the way round starts at the first plane given, and any other east of its seam. */
export function walkerFitOf(planes: Plane[]): WalkerFit | undefined {
  if (planes.some(({ count }) => count !== planes[0].count)) return undefined;
  const byNode = range(planes.length).sort(
    (a, b) => modulo(planes[a].nodeDeg, 360) - modulo(planes[b].nodeDeg, 360),
  );
  const gapDeg = (at: number): number =>
    modulo(planes[byNode[at]].nodeDeg - planes[byNode.at(at - 1)].nodeDeg, 360);
  // The seam is the widest gap or the narrowest.
  const byGap = range(planes.length)
    .sort((a, b) => gapDeg(b) - gapDeg(a))
    .map((at) => byNode[at]);
  const fits = [0, byGap[0], byGap.at(-1)].flatMap((first) => fitFrom(planes, first) ?? []);
  return fits.find(({ planeSpacingDeg }) => planeSpacingDeg === undefined) ?? fits.at(0);
}
