import {
  formatDuration,
  formatLatitude,
  formatLongitude,
  formatNumber,
  formatPercent,
  formatShort,
  plural,
  uncapitalised,
} from '../basics/format';
import type { GroundPoint } from './grid';
import type { CoverageSettings, Model, TimeSteps } from './settings';

/** What the proof finds. */
export interface Proof {
  /** Whether every point of the service area always has the required fold. */
  holds: boolean;
  /** Never above the true margin. Absent if there are fewer satellites than the fold, so that no footprint would do. */
  marginKm?: number;
  /** The margin that the worst place was seen to have.  */
  atMostKm?: number;
  worst: GroundPoint;
  /** The shells drift through all longitudes, so every point at the worst latitude is as bad. */
  isAlongParallel?: boolean;
  /** A shell is given off its repeat orbit, and the proof holds it on that orbit. */
  assumesKeeping?: boolean;
}

export interface NoProof {
  reason: string;
  /** The simulation saw a gap that station keeping would prevent. */
  sawGap?: boolean;
  /** In its place: the availability of the worst cell or site, at the time steps of one span. */
  sampled?: TimeSteps & { worstAvailabilityPct: number };
}

export type Margin = Proof | NoProof;

export const MARGIN_MEANING =
  'How far any satellite may move from its slot, measured along the ground, before a coverage gap opens. Negative if there are gaps.';

export function marginKmOf(margin?: Margin): number | undefined {
  return margin && 'holds' in margin ? margin.marginKm : undefined;
}

/** With its sign, and rounded down, as it is a lower bound. */
export function formatMargin(km: number): string {
  const decimals = Math.abs(km) < 0.1 ? 3 : 1;
  return `${km < 0 ? '' : '+'}${formatNumber(Math.floor(km * 10 ** decimals + 1e-6) / 10 ** decimals, decimals)}`;
}

export function formatMarginSize(km: number): string {
  return formatMargin(km).slice(1);
}

/** What must follow "proved", with its space. On osculating orbits over WGS-84, that is nothing. */
export function modelCaveat({ earth, orbits }: Model): string {
  if (orbits === 'osculating') return earth === 'sphere' ? ' on a spherical Earth' : '';
  return ` on mean orbits${earth === 'sphere' ? ' over a sphere' : ''}`;
}

export function describeNoProof({ reason, sampled }: NoProof): string {
  if (!sampled) return reason;
  const { steps, stepS, worstAvailabilityPct } = sampled;
  return `${reason} Sampled every ${formatShort(stepS)} s for ${formatDuration(steps * stepS)}, the worst-served point is covered ${formatPercent(worstAvailabilityPct)} % of the time.`;
}

/** For a design that was judged on another model. */
export function describeOsculatingMargin(marginKm: number): string {
  return `On osculating orbits over WGS-84 the design ${marginKm < 0 ? 'has gaps' : 'has no gap'}: the coverage margin is ${formatMargin(marginKm)} km.`;
}

export function describeMargin(
  margin: Margin,
  settings: Pick<CoverageSettings, 'requiredFold' | 'target'> & Model,
): string {
  const { requiredFold, target } = settings;
  if ('reason' in margin)
    return `Continuous coverage is not proved: ${uncapitalised(describeNoProof(margin))}`;
  const { holds, marginKm, worst } = margin;
  const point = target?.sites ? 'site' : 'point';
  const service = requiredFold > 1 ? plural(requiredFold, 'satellite') : 'a satellite';
  if (marginKm === undefined)
    return `No ${point} ever has ${service}, as the design has too few satellites.`;
  const latitude = formatLatitude(Number(worst.latDeg.toFixed(2)));
  const longitude = formatLongitude(Number(worst.lonDeg.toFixed(2)));
  const where = margin.isAlongParallel ? `along ${latitude}` : `at ${latitude} ${longitude}`;
  const { atMostKm = marginKm } = margin;
  const isLoose = atMostKm - marginKm > Math.max(0.1, 0.01 * Math.abs(atMostKm));
  const size = `${(isLoose ? [marginKm, atMostKm] : [marginKm])
    .sort((a, b) => Math.abs(a) - Math.abs(b))
    .map((km) => formatMarginSize(km))
    .join(' to ')} km`;
  const caveat = modelCaveat(settings);
  if (!holds)
    return `${requiredFold > 1 ? `${requiredFold}-fold coverage` : 'Coverage'} has gaps${caveat}: service would have to reach ${size} further. Coverage is worst ${where}.`;
  const keeping = margin.assumesKeeping ? ', assuming station keeping on the repeat orbit' : '';
  // Under a metre, the size would print as zero.
  return `Proved${caveat}: every ${point} always has ${service}${keeping}. The coverage margin is ${marginKm < 0.001 ? 'under 1 m' : size}, and is smallest ${where}.`;
}
