import { gcd } from '../../../app/integers';
import type { ShellFigures } from '../../../app/results';
import type { Chain, Shell, Walker } from '../../../app/scenario/schema';
import { shellName } from '../../../app/scenario/shells';
import { toDeg, toDegPerDay, TWO_PI } from '../../../app/units';
import { medianOrbit } from '../elements/elementsShell';
import { edgeElevationRad, footprintAngleRad } from '../orbit/beam';
import { groundSpinRadS } from '../orbit/secularRates';
import { chainBand } from './chainBand';
import { closestApproachKm } from './closestApproach';
import { altitudeKmOf, orbitOf, planeSpacingRad, repeatOrbitOf } from './designedShell';

/** How fast a chain's ground track slides east; zero at its repeat altitude. */
function trackDriftRadS(chain: Chain): number {
  if (chain.altitudeKm === undefined) return 0;
  const orbit = orbitOf(chain);
  return (orbit.alongRateRadS * chain.days) / chain.revolutions - groundSpinRadS(orbit);
}

function scaled(value: number | undefined, factor: number): number | undefined {
  return value === undefined ? undefined : value * factor;
}

function chainFigures(chain: Chain): Partial<ShellFigures> {
  const repeat = repeatOrbitOf(chain);
  const band = chainBand(chain);
  return {
    revolutions: chain.revolutions,
    days: chain.days,
    planes: chain.satellites / gcd(chain.satellites, chain.days),
    repeatAltitudeKm: repeat.altitudeKm,
    trackDriftDegPerDay: toDegPerDay(trackDriftRadS(chain)),
    handOverS: repeat.cycleS / chain.satellites,
    phaseSpacingDeg: toDeg(band.phaseSpacingRad),
    nodeSpacingDeg: (360 * chain.days) / chain.satellites,
    trackSpacingDeg: toDeg(band.trackSpacingRad),
    bandHalfWidthDeg: scaled(band.halfWidthRad, toDeg(1)),
    equatorSharePct: scaled(band.equatorShare, 100),
    paperEquatorSharePct: scaled(band.paperEquatorShare, 100),
  };
}

function walkerFigures(walker: Walker): Partial<ShellFigures> {
  return {
    planes: walker.planes,
    phaseSpacingDeg: (360 * walker.planes) / walker.satellites,
    nodeSpacingDeg: toDeg(planeSpacingRad(walker)),
  };
}

/** The figures of an elements shell are those of its median orbit. */
export function shellFigures(shell: Shell, index: number): ShellFigures {
  if (shell.kind === 'elements') {
    const own = {
      kind: shell.kind,
      name: shellName(shell, index),
      satellites: shell.records.length,
    };
    return {
      ...shellFigures(medianOrbit(shell), index),
      ...own,
      planes: undefined,
      phaseSpacingDeg: undefined,
      nodeSpacingDeg: undefined,
    };
  }
  const { radiusKm, beam, nodeRateRadS, alongRateRadS } = orbitOf(shell);
  return {
    index,
    name: shellName(shell, index),
    kind: shell.kind,
    enabled: shell.enabled,
    satellites: shell.satellites,
    inclinationDeg: shell.inclinationDeg,
    altitudeKm: altitudeKmOf(shell),
    nodalPeriodS: TWO_PI / alongRateRadS,
    nodalRateDegPerDay: toDegPerDay(nodeRateRadS),
    minElevationDeg: toDeg(edgeElevationRad(radiusKm, beam)),
    footprintAngleDeg: toDeg(footprintAngleRad(radiusKm, beam)),
    ...(shell.kind === 'chain' ? chainFigures(shell) : walkerFigures(shell)),
    minSeparationKm: closestApproachKm(shell),
  };
}
