import type { Geometry } from '../../app/analyses/geometry';
import { toDeg } from '../../app/basics/maths';
import type { GridLayer } from '../../app/results';
import { isChain, type Chain } from '../../app/shells/chain';
import { isPartlyFilled } from '../../app/shells/slots';
import { snapshot } from '../numerics/coverage/time-stepped/snapshot';
import { elevationForFootprintRad } from '../numerics/orbit/beam';
import { chainBand } from '../numerics/shells/chainBand';
import { groundTracks, slotMarksOf } from '../numerics/shells/groundTrack';
import { orbitOf } from '../numerics/shells/patterns';
import type { Tick } from '../numerics/tick';
import type { PatternRequest } from './computation';

const MOST_BAND_DISCS = 60_000;

/** The ground within d_r of a chain's track, painted as close-set discs of that radius. */
function bandOf(chain: Chain, epoch: string, tick: Tick): GridLayer | undefined {
  const { halfWidthRad } = chainBand(chain, orbitOf(chain));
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
      design: { epoch, coverage, shells: [{ ...chain, satellites, beam: { minElevationDeg } }] },
      timeS: 0,
    },
    tick,
  );
  return { grid, values: values.map((discs) => (discs ? 1 : NaN)) };
}

export function geometry(
  { scenario, entries, reference, figuresOf }: PatternRequest,
  tick: Tick,
): Geometry {
  return {
    kind: 'geometry',
    shells: entries.map(figuresOf),
    reference: figuresOf(reference),
    tracks: groundTracks(scenario, 0),
    slots: isPartlyFilled(reference.shell) ? slotMarksOf(reference.shell) : undefined,
    band: isChain(reference.shell) ? bandOf(reference.shell, scenario.epoch, tick) : undefined,
  };
}
