import type { DesignedShell, Scenario } from '../../../app/scenario/schema';
import { shellName } from '../../../app/scenario/shells';
import { elementsFleets } from '../elements/elementsShell';
import type { BeamLimits } from '../orbit/beam';
import { groundSpinRadS } from '../orbit/secularRates';
import { orbitOf, placementOf } from './designedShell';

/** Earth-fixed coordinates in km, one entry a satellite. */
export interface EarthFixedPositions {
  x: Float64Array;
  y: Float64Array;
  z: Float64Array;
}

/** Satellites with one beam that can be placed at any time. */
export interface Fleet {
  /** Place of their shell in the scenario. */
  shellIndex: number;
  count: number;
  beam: BeamLimits;
  /** No satellite is ever further from the Earth's centre. */
  highestRadiusKm: number;
  /** Whether every satellite stays at exactly that radius. */
  isCircular: boolean;
  /** No satellite is ever further from the equator. */
  highestLatitudeRad: number;
  nameOf(k: number): string;
  place(timeS: number, into: EarthFixedPositions): void;
}

export type Flight = Pick<Scenario, 'shells' | 'epoch' | 'coverage'>;

export function emptyPositions(count: number): EarthFixedPositions {
  return { x: new Float64Array(count), y: new Float64Array(count), z: new Float64Array(count) };
}

function designedFleet(shell: DesignedShell, shellIndex: number, heldOnTrack: boolean): Fleet {
  const orbit = orbitOf(shell, heldOnTrack);
  const { radiusKm, inclinationRad } = orbit;
  const { nodeRad, phaseRad } = placementOf(shell);
  const [cosNodes, sinNodes] = [nodeRad.map(Math.cos), nodeRad.map(Math.sin)];
  const [cosPhases, sinPhases] = [phaseRad.map(Math.cos), phaseRad.map(Math.sin)];
  const count = shell.satellites;
  return {
    shellIndex,
    count,
    beam: orbit.beam,
    highestRadiusKm: radiusKm,
    isCircular: true,
    highestLatitudeRad: Math.min(inclinationRad, Math.PI - inclinationRad),
    nameOf: (k) => `${shellName(shell, shellIndex)} ${k + 1}`,
    place(timeS, { x, y, z }) {
      // Every satellite turns by the same two angles, so sums of angles replace its trigonometry.
      const cosAlong = radiusKm * Math.cos(orbit.alongRateRadS * timeS);
      const sinAlong = radiusKm * Math.sin(orbit.alongRateRadS * timeS);
      const cosSpin = Math.cos(groundSpinRadS(orbit) * timeS);
      const sinSpin = Math.sin(groundSpinRadS(orbit) * timeS);
      const cosInclination = Math.cos(inclinationRad);
      const sinInclination = Math.sin(inclinationRad);
      for (let k = 0; k < count; k++) {
        const towardNode = cosPhases[k] * cosAlong - sinPhases[k] * sinAlong;
        const acrossNode = sinPhases[k] * cosAlong + cosPhases[k] * sinAlong;
        const cosNode = cosNodes[k] * cosSpin + sinNodes[k] * sinSpin;
        const sinNode = sinNodes[k] * cosSpin - cosNodes[k] * sinSpin;
        const eastOfNode = acrossNode * cosInclination;
        x[k] = towardNode * cosNode - eastOfNode * sinNode;
        y[k] = towardNode * sinNode + eastOfNode * cosNode;
        z[k] = acrossNode * sinInclination;
      }
    },
  };
}

/**
 * The shells that are switched on. In long-run mode, chains are held on their tracks. A caller that
 * will step through time says by how much, which lets element sets be flown faster.
 */
export function fleetsOf({ shells, epoch, coverage }: Flight, stepS?: number): Fleet[] {
  return shells.flatMap((shell, index) => {
    if (!shell.enabled) return [];
    return shell.kind === 'elements'
      ? elementsFleets(shell, index, epoch, stepS)
      : [designedFleet(shell, index, coverage.mode === 'long-run')];
  });
}
