import { z } from 'zod';
import { FIELDS } from '../basics/fields';
import { formatShort } from '../basics/format';
import { numberIn, objectOf } from '../basics/validation';

export function describeBeam({ nadirAngleDeg, minElevationDeg }: Beam): string {
  return [
    nadirAngleDeg === undefined ? '' : `nadir ≤ ${formatShort(nadirAngleDeg)}°`,
    minElevationDeg === undefined ? '' : `elevation ≥ ${formatShort(minElevationDeg)}°`,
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
