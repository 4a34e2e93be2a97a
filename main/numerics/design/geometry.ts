import type { Geometry } from '../../../app/analyses/results';
import { CIRCLE_VALUES, type GridLayer, type Motion } from '../../../app/results';
import type { Chain, Scenario } from '../../../app/scenario/schema';
import { flyingDesigns, type Entry } from '../../../app/scenario/shells';
import { toDeg } from '../../../app/units';
import { chainBand } from '../constellation/chainBand';
import { orbitOf } from '../constellation/designedShell';
import { emptyPositions, fleetsOf, type Flight } from '../constellation/fleet';
import { groundTracks } from '../constellation/groundTrack';
import { shellFigures } from '../constellation/shellFigures';
import { snapshot } from '../coverage/window/snapshot';
import { elevationForFootprintRad } from '../orbit/beam';
import { EARTH_SPIN_RAD_S, WGS84_RADIUS_KM } from '../orbit/constants';
import type { Tick } from '../tick';

const MOST_BAND_DISCS = 60_000;

export function motionAt({ flight, timeS }: { flight: Flight; timeS: number }): Motion {
  const shells = fleetsOf(flight).map((fleet) => {
    const [now, next] = [emptyPositions(fleet.count), emptyPositions(fleet.count)];
    fleet.place(timeS, now);
    fleet.place(timeS + 1, next);
    const [cosSpin, sinSpin] = [Math.cos(EARTH_SPIN_RAD_S), Math.sin(EARTH_SPIN_RAD_S)];
    const circles = new Float32Array(CIRCLE_VALUES * fleet.count);
    for (let k = 0; k < fleet.count; k++) {
      const here = [now.x[k], now.y[k], now.z[k]];
      const later = [
        next.x[k] * cosSpin - next.y[k] * sinSpin,
        next.x[k] * sinSpin + next.y[k] * cosSpin,
        next.z[k],
      ];
      const radiusKm = Math.hypot(...here);
      const along = (here[0] * later[0] + here[1] * later[1] + here[2] * later[2]) / radiusKm ** 2;
      const ahead = later.map((km, axis) => km - along * here[axis]);
      const rateRadS = Math.hypot(...ahead) / radiusKm;
      const inRadii = [...here, ...ahead.map((km) => km / rateRadS)].map(
        (km) => km / WGS84_RADIUS_KM,
      );
      circles.set([...inRadii, rateRadS], CIRCLE_VALUES * k);
    }
    return { index: fleet.shellIndex, circles };
  });
  return { timeS, earthSpinRadS: EARTH_SPIN_RAD_S, shells };
}

/** The ground within d_r of a chain's track, painted as close-set discs of that radius. */
function bandOf(chain: Chain, epoch: string, tick: Tick): GridLayer | undefined {
  const { halfWidthRad } = chainBand(chain);
  if (!halfWidthRad) return undefined;
  const minElevationDeg = toDeg(elevationForFootprintRad(orbitOf(chain).radiusKm, halfWidthRad));
  const satellites = Math.min(
    MOST_BAND_DISCS,
    Math.ceil((20 * (chain.revolutions + chain.days)) / halfWidthRad),
  );
  const northDeg = Math.min(
    90,
    Math.ceil(Math.min(chain.inclinationDeg, 180 - chain.inclinationDeg) + toDeg(halfWidthRad)),
  );
  const region = { southDeg: -northDeg, northDeg, westDeg: -180, eastDeg: 180 };
  const coverage = {
    mode: 'long-run',
    earth: 'sphere',
    gridDeg: 0.25,
    requiredFold: 1,
    region,
  } as const;
  const { grid, values } = snapshot(
    {
      flight: { epoch, coverage, shells: [{ ...chain, satellites, beam: { minElevationDeg } }] },
      timeS: 0,
    },
    tick,
  );
  return { grid, values: values.map((discs) => (discs ? 1 : NaN)) };
}

export function geometry(scenario: Scenario, { shell, index }: Entry, tick: Tick): Geometry {
  return {
    kind: 'geometry',
    shells: flyingDesigns(scenario.shells).map((entry) => shellFigures(entry.shell, entry.index)),
    reference: shellFigures(shell, index),
    tracks: groundTracks(scenario.shells, scenario.coverage.mode === 'long-run', 0),
    band: shell.kind === 'chain' ? bandOf(shell, scenario.epoch, tick) : undefined,
    motion: motionAt({ flight: scenario, timeS: 0 }),
  };
}
