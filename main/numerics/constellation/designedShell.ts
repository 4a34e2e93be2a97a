import { LIMITS } from '../../../app/scenario/limits';
import type { Chain, DesignedShell, Shell, Walker } from '../../../app/scenario/schema';
import { toRad, TWO_PI } from '../../../app/units';
import { beamLimits, type BeamLimits } from '../orbit/beam';
import { WGS84_RADIUS_KM } from '../orbit/constants';
import { solveRepeatOrbit, type RepeatCycle, type RepeatOrbit } from '../orbit/repeatOrbit';
import { secularRates, type SecularRates } from '../orbit/secularRates';

/** What all the satellites of a chain or Walker shell share. */
export interface ShellOrbit extends SecularRates {
  radiusKm: number;
  inclinationRad: number;
  beam: BeamLimits;
}

/** Where each satellite is at the epoch. Node longitudes are Earth-fixed. */
export interface Placement {
  nodeRad: Float64Array;
  phaseRad: Float64Array;
}

export function cycleOf({
  revolutions,
  days,
  inclinationDeg,
}: Pick<Chain, 'revolutions' | 'days' | 'inclinationDeg'>): RepeatCycle {
  return { revolutions, days, inclinationRad: toRad(inclinationDeg) };
}

export function repeatOrbitOf(chain: Parameters<typeof cycleOf>[0]): RepeatOrbit {
  return solveRepeatOrbit(cycleOf(chain));
}

export function altitudeKmOf(shell: DesignedShell): number {
  if (shell.kind === 'walker') return shell.altitudeKm;
  return shell.altitudeKm ?? repeatOrbitOf(shell).altitudeKm;
}

/** A chain `heldOnTrack` keeps its own altitude but moves at the rates of its repeat orbit. */
export function orbitOf(shell: DesignedShell, heldOnTrack = false): ShellOrbit {
  const radiusKm = WGS84_RADIUS_KM + altitudeKmOf(shell);
  const inclinationRad = toRad(shell.inclinationDeg);
  const { nodeRateRadS, alongRateRadS } =
    heldOnTrack && shell.kind === 'chain'
      ? repeatOrbitOf(shell)
      : secularRates(radiusKm, inclinationRad);
  return { radiusKm, inclinationRad, nodeRateRadS, alongRateRadS, beam: beamLimits(shell.beam) };
}

export function planeSpacingRad({ pattern, planes, planeSpacingDeg }: Walker): number {
  if (planeSpacingDeg !== undefined) return toRad(planeSpacingDeg);
  return (pattern === 'star' ? Math.PI : TWO_PI) / planes;
}

/** Placement relative to the first satellite. Walker satellites run plane by plane. */
export function relativePlacement(shell: DesignedShell): Placement {
  const count = shell.satellites;
  const nodeRad = new Float64Array(count);
  const phaseRad = new Float64Array(count);
  // Whole turns are removed in integers, where that is exact.
  const turns = (numerator: number): number => (TWO_PI * (numerator % count)) / count;
  if (shell.kind === 'chain') {
    for (let k = 0; k < count; k++) {
      nodeRad[k] = -turns(shell.days * k);
      phaseRad[k] = turns(shell.revolutions * k);
    }
  } else {
    const [perPlane, spacingRad] = [count / shell.planes, planeSpacingRad(shell)];
    for (let k = 0; k < count; k++) {
      const plane = Math.floor(k / perPlane);
      nodeRad[k] = plane * spacingRad;
      phaseRad[k] = turns((k % perPlane) * shell.planes + plane * shell.phasing);
    }
  }
  return { nodeRad, phaseRad };
}

export function placementOf(shell: DesignedShell): Placement {
  const { nodeRad, phaseRad } = relativePlacement(shell);
  const [firstNodeRad, firstPhaseRad] = [toRad(shell.nodeLongitudeDeg), toRad(shell.phaseDeg)];
  return {
    nodeRad: nodeRad.map((node) => node + firstNodeRad),
    phaseRad: phaseRad.map((phase) => phase + firstPhaseRad),
  };
}

/** The shell as station keeping holds it: a chain near its repeat altitude flies exactly there. */
export function stationKept<Kind extends Shell>(shell: Kind): Kind {
  if (shell.kind !== 'chain') return shell;
  const isOnTrack =
    Math.abs(altitudeKmOf(shell) - repeatOrbitOf(shell).altitudeKm) <= LIMITS.onTrackWithinKm;
  return isOnTrack ? { ...shell, altitudeKm: undefined } : shell;
}
