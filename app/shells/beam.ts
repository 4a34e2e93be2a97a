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
  const limits = {
    nadirAngleDeg: 'nadir ≤',
    minElevationDeg: 'elevation ≥',
    gsoAvoidanceDeg: 'GSO arc ≥',
  };
  const note = (key: keyof Beam): string => (edgeLimit(beam, edgeDeg) === key ? ' (limiting)' : '');
  return BEAM_PARAMETERS.flatMap((key) =>
    beam[key] === undefined ? [] : `${limits[key]} ${formatShort(beam[key])}°${note(key)}`,
  ).join(', ');
}

export const beamSchema = objectOf({
  nadirAngleDeg: numberIn(FIELDS.nadirAngleDeg).optional(),
  minElevationDeg: numberIn(FIELDS.minElevationDeg).optional(),
  gsoAvoidanceDeg: numberIn(FIELDS.gsoAvoidanceDeg).optional(),
});

export type Beam = z.output<typeof beamSchema>;

export const BEAM_PARAMETERS = ['nadirAngleDeg', 'minElevationDeg', 'gsoAvoidanceDeg'] as const;

/** Angles of avoidance to start from, each with its source. */
export const USUAL_AVOIDANCES = [
  { deg: 3, source: 'FCC 26-26' },
  { deg: 18, source: 'reported from Starlink’s filings' },
  { deg: 22, source: 'reported from Starlink’s filings' },
];
