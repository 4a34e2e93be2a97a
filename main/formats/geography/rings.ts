import { sum, wrapLongitudeDeg } from '../../../app/basics/maths';
import { boundsOf, type Polygon, type Ring } from '../../numerics/geography/polygons';
import { Ledger } from '../ledger';

/** An edge over half a turn long is taken the short way, unless it runs from end to end of the map. */
function jumpOf(fromDeg: number, toDeg: number): number {
  const span = Math.abs(toDeg - fromDeg);
  const touchesEdge = Math.abs(fromDeg) === 180 || Math.abs(toDeg) === 180;
  const isMeant = span === 360 || span <= (touchesEdge ? 270 : 180);
  return isMeant ? 0 : -360 * Math.round((toDeg - fromDeg) / 360);
}

function unbroken(ring: Ring, ledger: Ledger): Ring {
  let turnDeg = 0;
  const corners = [...ring, ring[0]].map(([lonDeg, latDeg], at): Ring[number] => {
    const jump = at ? jumpOf(ring[at - 1][0], lonDeg) : 0;
    if (jump)
      ledger.assume(
        'An edge that spans over 180° of longitude goes the short way round. For the long way, give it a corner between its ends.',
      );
    turnDeg += jump;
    return [lonDeg + turnDeg, latDeg];
  });
  if (!turnDeg) return corners.slice(0, -1);
  const poleDeg = sum(ring.map(([, latDeg]) => latDeg)) < 0 ? -90 : 90;
  ledger.assume(
    `A ring that circles the Earth encloses the ${poleDeg < 0 ? 'south' : 'north'} pole.`,
  );
  return [...corners, [ring[0][0] + turnDeg, poleDeg], [ring[0][0], poleDeg]];
}

/** A polygon whose rings have no break at 180°, with its longitudes within a turn of the prime meridian. */
export function onOneSheet(given: Polygon, ledger: Ledger): Polygon {
  const rings = given.map((ring) => unbroken(ring, ledger));
  const middleOf = (ring: Ring): number => (boundsOf(ring).west + boundsOf(ring).east) / 2;
  const { west, east } = boundsOf(rings[0]);
  const isOff = west < -360 || east > 360;
  if (isOff) ledger.assume('Longitudes past 360° are wrapped round the Earth.');
  const middleDeg = isOff ? wrapLongitudeDeg(middleOf(rings[0])) : middleOf(rings[0]);
  return rings.map((ring) => {
    const turnDeg = 360 * Math.round((middleDeg - middleOf(ring)) / 360);
    return ring.map(([lonDeg, latDeg]) => [Number((lonDeg + turnDeg).toFixed(10)), latDeg]);
  });
}
