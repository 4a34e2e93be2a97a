import { EARTH_SPIN_RAD_S, WGS84_RADIUS_KM } from '../basics/earth';
import { sum, toDeg, toRad } from '../basics/maths';
import { serviceSitesOf, type Site } from './serviceArea';
import { asTimeStepped, DEFAULT_TIME_STEPS, type CoverageSettings } from './settings';

const STEPS_S = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 3, 5, 10, 15, 20, 30, 60, 120, 300];

/**
 * Time steps in an overhead pass. With k of them, about 1 / 6k² of all passes fall between two steps.
 * A missed pass joins two gaps in a sparse fleet, while in a dense one another satellite is mostly in view.
 */
const STEPS_PER_PASS = { sparse: { least: 4, ample: 12 }, dense: { least: 1, ample: 4 } };

/** The figures of a shell that set how long its passes last. */
export interface PassFigures {
  satellites: number;
  altitudeKm: number;
  inclinationDeg: number;
  nodalPeriodS: number;
  footprintAngleDeg: number;
  eccentricity?: number;
  perigeeKm?: number;
  perigeeFootprintDeg?: number;
}

/** The longest round step that is no longer than this. */
export function roundStepS(mostS: number): number {
  return STEPS_S.findLast((stepS) => stepS <= mostS) ?? STEPS_S[0];
}

/** How long an overhead pass lasts where the satellite is lowest, under a site's mask. */
function overheadPassS(shell: PassFigures, maskDeg: number): number {
  const { altitudeKm, perigeeKm = altitudeKm, eccentricity = 0 } = shell;
  const [meanRadiusKm, lowRadiusKm] = [altitudeKm, perigeeKm].map((km) => WGS84_RADIUS_KM + km);
  const maskedDeg =
    toDeg(Math.acos((WGS84_RADIUS_KM * Math.cos(toRad(maskDeg))) / lowRadiusKm)) - maskDeg;
  // A list has the figures of its middle orbit, and a footprint shrinks no faster than the altitude.
  const beamDeg = shell.perigeeFootprintDeg ?? (shell.footprintAngleDeg * perigeeKm) / altitudeKm;
  const rateDegS =
    (360 / shell.nodalPeriodS) * (meanRadiusKm / lowRadiusKm) ** 1.5 * Math.sqrt(1 + eccentricity);
  const tiltRad = toRad(shell.inclinationDeg);
  const groundDegS = Math.hypot(
    rateDegS * Math.cos(tiltRad) - toDeg(EARTH_SPIN_RAD_S),
    rateDegS * Math.sin(tiltRad),
  );
  return (2 * Math.min(beamDeg, maskedDeg)) / groundDegS;
}

/** What a time step must resolve. */
export interface PassScale {
  /** The shortest overhead pass. */
  passS: number;
  /** On average over the Earth, less than one satellite is in view. */
  isSparse: boolean;
}

/** How many satellites are in view, on average over the Earth. */
export function meanFoldOf(shells: PassFigures[]): number {
  const capHeightOf = (shell: PassFigures): number => 1 - Math.cos(toRad(shell.footprintAngleDeg));
  return sum(shells.map((shell) => (shell.satellites * capHeightOf(shell)) / 2));
}

export function passScaleOf(shells: PassFigures[], sites: Site[] = []): PassScale {
  const maskDeg = Math.max(0, ...sites.map(({ minElevationDeg = 0 }) => minElevationDeg));

  return {
    passS: Math.min(...shells.map((shell) => overheadPassS(shell, maskDeg))),
    isSparse: meanFoldOf(shells) < 1,
  };
}

function stepsPerPass({ isSparse }: PassScale): Record<'least' | 'ample', number> {
  return STEPS_PER_PASS[isSparse ? 'sparse' : 'dense'];
}

function ampleStepS(scale: PassScale): number {
  return roundStepS(scale.passS / stepsPerPass(scale).ample);
}

/** A step that fits the beam, if this one does not. */
export function finerStepS(stepS: number, scale: PassScale): number | undefined {
  const isTooLong = stepS * stepsPerPass(scale).least > scale.passS;
  return isTooLong && ampleStepS(scale) < stepS ? ampleStepS(scale) : undefined;
}

/** The step to take where the user gave none: the usual one, unless the beam needs a shorter one. */
export function fittedStepS(usualS: number, scale: PassScale): number {
  return scale.isSparse
    ? Math.min(usualS, ampleStepS(scale))
    : (finerStepS(usualS, scale) ?? usualS);
}

/** The settings in time-stepped mode. Where they name no step, it fits the beams of every one of the designs. */
export function withFittedStep(
  settings: CoverageSettings,
  ...designs: PassFigures[][]
): CoverageSettings {
  const stepsS = designs.map((shells) =>
    fittedStepS(DEFAULT_TIME_STEPS.stepS, passScaleOf(shells, serviceSitesOf(settings))),
  );
  return asTimeStepped({
    ...settings,
    stepS: settings.stepS ?? Math.min(DEFAULT_TIME_STEPS.stepS, ...stepsS),
  });
}
