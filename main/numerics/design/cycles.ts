import type { Cycle, Cycles } from '../../../app/analyses/results';
import { gcd, range } from '../../../app/integers';
import type { AnalysisSettings } from '../../../app/scenario/analysisSettings';
import { LIMITS } from '../../../app/scenario/limits';
import type { Chain } from '../../../app/scenario/schema';
import type { Entry } from '../../../app/scenario/shells';
import { SECONDS_PER_DAY, toDeg, toRad, TWO_PI } from '../../../app/units';
import { chainBand } from '../constellation/chainBand';
import { orbitOf } from '../constellation/designedShell';
import { shellFigures } from '../constellation/shellFigures';
import { elevationForFootprintRad } from '../orbit/beam';
import { WGS84_RADIUS_KM } from '../orbit/constants';
import { secularRates } from '../orbit/secularRates';
import { altitudeForCycleKm } from './synchronisation';

/** One turn in a tropical year. */
const SUN_RATE_RAD_S = TWO_PI / (365.2422 * SECONDS_PER_DAY);
const MOST_REVOLUTIONS_PER_DAY = 17;

export interface RepeatChoice {
  revolutions: number;
  days: number;
  inclinationDeg: number;
  altitudeKm: number;
}

/** Height and inclination depend on each other only weakly, so taking turns converges. */
function sunSynchronousDeg(revolutionsPerDay: number): number | undefined {
  let inclinationRad = toRad(98);
  for (let pass = 0; pass < 12; pass++) {
    const altitudeKm = altitudeForCycleKm(revolutionsPerDay, inclinationRad);
    const cosine =
      altitudeKm && SUN_RATE_RAD_S / secularRates(WGS84_RADIUS_KM + altitudeKm, 0).nodeRateRadS;
    if (!cosine || cosine < -1) return undefined;
    inclinationRad = Math.acos(cosine);
  }
  return Number(toDeg(inclinationRad).toFixed(4));
}

/** The repeat orbits in a range of altitude, shortest cycle first. With no inclination, the sun-synchronous ones. */
export function repeatOrbitsBetween(
  lowestKm: number,
  highestKm: number,
  longestDays: number,
  fixedDeg?: number,
): RepeatChoice[] {
  return range(longestDays + 1).flatMap((days) =>
    range(MOST_REVOLUTIONS_PER_DAY * days + 1).flatMap((revolutions) => {
      if (!revolutions || gcd(revolutions, days) !== 1) return [];
      const inclinationDeg = fixedDeg ?? sunSynchronousDeg(revolutions / days);
      if (inclinationDeg === undefined) return [];
      const altitudeKm = altitudeForCycleKm(revolutions / days, toRad(inclinationDeg)) ?? NaN;
      return altitudeKm >= lowestKm && altitudeKm <= highestKm
        ? [{ revolutions, days, inclinationDeg, altitudeKm }]
        : [];
    }),
  );
}

export function cycles({ shell, index }: Entry, settings: AnalysisSettings): Cycles {
  const reference = shellFigures(shell, index);
  // With no chain to follow, satellites stand √2·d apart, where a band is widest for its cost.
  const phaseSpacingDeg =
    shell.kind === 'chain' ? reference.phaseSpacingDeg! : Math.SQRT2 * reference.footprintAngleDeg;
  const percent = (share?: number): number | undefined =>
    share === undefined ? undefined : 100 * share;
  const describe = ({ altitudeKm, ...orbit }: RepeatChoice): Cycle => {
    const satellites = Math.max(
      1,
      Math.min(LIMITS.satellites, Math.round((360 * orbit.revolutions) / phaseSpacingDeg)),
    );
    const chain: Chain = {
      kind: 'chain',
      enabled: true,
      ...orbit,
      satellites,
      nodeLongitudeDeg: 0,
      phaseDeg: 0,
      beam: shell.beam,
    };
    const { halfWidthRad, equatorShare, trackSpacingRad } = chainBand(chain);
    const elevationRad = elevationForFootprintRad(
      orbitOf(chain).radiusKm,
      toRad(reference.footprintAngleDeg),
    );
    const alike =
      elevationRad < 0
        ? undefined
        : chainBand({ ...chain, beam: { minElevationDeg: toDeg(elevationRad) } });
    const chainsNeeded = equatorShare ? Math.ceil(1 / equatorShare) : undefined;
    return {
      cycle: `${orbit.revolutions}/${orbit.days}`,
      inclinationDeg: orbit.inclinationDeg,
      altitudeKm,
      trackSpacingDeg: toDeg(trackSpacingRad),
      bandWidthDeg: halfWidthRad && 2 * toDeg(halfWidthRad),
      equatorSharePct: percent(equatorShare),
      equalFootprintSharePct: percent(alike?.equatorShare),
      satellitesPerChain: satellites,
      chainsNeeded,
      satellitesNeeded: chainsNeeded && chainsNeeded * satellites,
      chain,
    };
  };
  const { lowestCycleKm, highestCycleKm, longestCycleDays, sunSynchronous } = settings;
  const orbits = repeatOrbitsBetween(
    lowestCycleKm,
    highestCycleKm,
    longestCycleDays,
    sunSynchronous ? undefined : shell.inclinationDeg,
  );
  return { kind: 'cycles', settings, reference, phaseSpacingDeg, cycles: orbits.map(describe) };
}
