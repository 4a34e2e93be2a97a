import { WGS84_RADIUS_KM } from '../../../../app/basics/earth';
import { clamp, range, safeAcos, safeAsin, toRad } from '../../../../app/basics/maths';
import { memo } from '../../../../app/basics/memo';
import { needsProof } from '../../../../app/requirements/requirements';
import type { Height } from '../../orbit/shellOrbit';
import { servingCircles, type Circle } from '../../proof/circles';
import type { AreaRequirement } from '../verdicts';
import { heightOf, scoredOn, STEPS_PER_DEG, type Mission } from './mission';
import { distancesFromEquator, extentOfSpans, samplePointsOf } from './samplePoints';

const INCLINATION_STEP_DEG = 0.5;
const SAMPLES = 96;
/** A narrow search keeps to the inclinations whose own floor is within this ratio of the lowest. */
const NARROW = 1.03;
/** Allows for the sampling below, so that the bound stays a bound. */
const LENIENCE = 0.97;

/** The share of the time for which one drifting satellite serves a place. */
function servedShare({ cosLat, sinLat, radiusRad }: Circle, inclinationRad: number): number {
  const latRad = Math.asin(sinLat);
  const [firstRad, lastRad] = [latRad - radiusRad, latRad + radiusRad].map((edgeRad) => {
    const sine = Math.sin(clamp(edgeRad, -Math.PI / 2, Math.PI / 2)) / Math.sin(inclinationRad);
    return safeAsin(sine);
  });
  let total = 0;
  for (let at = 0; at < SAMPLES; at++) {
    const z =
      Math.sin(inclinationRad) * Math.sin(firstRad + ((lastRad - firstRad) * (at + 0.5)) / SAMPLES);
    total += safeAcos((Math.cos(radiusRad) - z * sinLat) / (cosLat * Math.sqrt(1 - z * z)));
  }
  return (total * (lastRad - firstRad)) / SAMPLES / Math.PI ** 2;
}

function leastCounts(requirement: AreaRequirement, height: Height): number[] {
  const { settings, fold, timePct, areaPct } = requirement;
  const growthRad = needsProof(requirement)
    ? -(requirement.leastMarginKm ?? 0) / WGS84_RADIUS_KM
    : 0;
  const latitudesDeg = needsProof(requirement)
    ? extentOfSpans(distancesFromEquator(settings))
    : samplePointsOf(settings, 24).map(({ latDeg }) => latDeg);
  const circles = latitudesDeg.map((latDeg) => {
    const [circle] = servingCircles(height, latDeg, { earth: settings.earth, heightKm: 0 });
    return { ...circle, radiusRad: Math.max(0, circle.radiusRad + growthRad) };
  });
  return range(90 / INCLINATION_STEP_DEG + 1).map((step) => {
    const shares = circles.map((circle) =>
      servedShare(circle, toRad(Math.max(1e-6, step * INCLINATION_STEP_DEG))),
    );
    // No more than the excused share of places can lie below the one that decides.
    const deciding = shares.sort((a, b) => a - b)[
      areaPct === 100 ? 0 : Math.min(23, Math.ceil(24 * (1 - areaPct / 100)) + 1)
    ];
    return (LENIENCE * fold * timePct) / 100 / deciding;
  });
}

/** A place's mean fold cannot be below what it needs. That rules out low counts and most inclinations for a drifting pattern. */
export class MeanFoldBound {
  readonly floor: number;
  private readonly counts: number[];

  constructor(requirements: AreaRequirement[], height: Height) {
    this.counts = requirements
      .map((requirement) => leastCounts(requirement, height))
      .reduce((a, b) => a.map((count, at) => Math.max(count, b[at])));
    this.floor = Math.max(
      Math.ceil(Math.min(...this.counts)),
      ...requirements.map(({ fold }) => fold),
    );
  }

  /** The prograde inclinations, in steps, that may do with this count; for a hopeless count, the least hopeless. */
  inclinations(count: number, isNarrow = false): [first: number, last: number] {
    const isOpen = (least: number): boolean =>
      least <= (isNarrow ? NARROW * this.floor : Math.max(count, 1.3 * this.floor));
    const ends = [this.counts.findIndex(isOpen) - 1, this.counts.findLastIndex(isOpen) + 1];
    const [first, last] = ends.map(
      (step) => STEPS_PER_DEG * clamp(step * INCLINATION_STEP_DEG, 0, 90),
    );
    return [first, last];
  }
}

const known = memo<MeanFoldBound>(16);

export function boundOf(mission: Mission, altitudeKm: number): MeanFoldBound {
  const [requirements, { beam }] = [scoredOn(mission), mission];
  return known(
    [requirements, beam, altitudeKm],
    () => new MeanFoldBound(requirements, heightOf(altitudeKm, beam)),
  );
}
