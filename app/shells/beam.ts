import { z } from 'zod';
import { FIELDS } from '../basics/fields';
import { formatShort } from '../basics/format';
import { numberIn, objectOf } from '../basics/validation';

/** Of a beam with both limits, the one that sets the footprint's edge, which is at this elevation. */
export function edgeLimit(
  { nadirAngleDeg, minElevationDeg }: Beam,
  edgeDeg?: number,
): keyof Beam | undefined {
  if (nadirAngleDeg === undefined || minElevationDeg === undefined || edgeDeg === undefined)
    return undefined;
  return edgeDeg > minElevationDeg + 1e-6 ? 'nadirAngleDeg' : 'minElevationDeg';
}

export function describeBeam(beam: Beam, edgeDeg?: number): string {
  const { nadirAngleDeg, minElevationDeg } = beam;
  const note = (key: keyof Beam): string => (edgeLimit(beam, edgeDeg) === key ? ' (binds)' : '');
  return [
    nadirAngleDeg === undefined
      ? ''
      : `nadir ≤ ${formatShort(nadirAngleDeg)}°${note('nadirAngleDeg')}`,
    minElevationDeg === undefined
      ? ''
      : `elevation ≥ ${formatShort(minElevationDeg)}°${note('minElevationDeg')}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export const beamSchema = objectOf({
  nadirAngleDeg: numberIn(FIELDS.nadirAngleDeg).optional(),
  minElevationDeg: numberIn(FIELDS.minElevationDeg).optional(),
});

export type Beam = z.output<typeof beamSchema>;

export const BEAM_PARAMETERS = ['nadirAngleDeg', 'minElevationDeg'] as const;
