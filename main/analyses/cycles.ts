import type { CycleChoice, Cycles } from '../../app/analyses/cycles';
import { LIMITS } from '../../app/basics/limits';
import { clamp, toDeg, toRad } from '../../app/basics/maths';
import { chainOf } from '../../app/shells/chain';
import { kindOf } from '../../app/shells/kinds';
import { beamLimits, elevationForFootprintRad } from '../numerics/orbit/beam';
import { repeatOrbitsBetween, type RepeatChoice } from '../numerics/orbit/repeatChoices';
import { chainBand } from '../numerics/shells/chainBand';
import { orbitOf } from '../numerics/shells/patterns';
import type { PatternRequest } from './computation';

export function cycles({ reference: entry, settings, figuresOf }: PatternRequest): Cycles {
  const { shell } = entry;
  const reference = figuresOf(entry);
  // With no chain to follow, satellites stand √2·d apart, where a band is widest for its cost.
  const phaseSpacingDeg = kindOf(shell).hasOneTrack
    ? reference.phaseSpacingDeg!
    : Math.SQRT2 * reference.footprintAngleDeg;
  const percent = (share?: number): number | undefined =>
    share === undefined ? undefined : 100 * share;
  const describe = ({ altitudeKm, ...orbit }: RepeatChoice): CycleChoice => {
    const satellites = clamp(
      Math.round((360 * orbit.revolutions) / phaseSpacingDeg),
      1,
      LIMITS.satellites,
    );
    const chain = chainOf({ ...orbit, satellites, beam: shell.beam });
    const resolved = orbitOf(chain);
    const { halfWidthRad, equatorShare, trackSpacingRad } = chainBand(chain, resolved);
    const elevationRad = elevationForFootprintRad(
      resolved.radiusKm,
      toRad(reference.footprintAngleDeg),
    );
    const alike =
      elevationRad < 0
        ? undefined
        : chainBand(chain, {
            ...resolved,
            beam: beamLimits({ minElevationDeg: toDeg(elevationRad) }),
          });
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
