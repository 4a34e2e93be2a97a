import { clamp, modulo, toDeg, toRad, TWO_PI, wrapLongitudeDeg } from '../basics/maths';
import type { Polylines } from '../results';
import type { Viewport } from './mapView';
import type { Pen } from './tracedShape';

/** Draws the parts of the lines that are in view. Each step goes the short way round the Earth. */
export function tracePolylines(pen: Pen, lines: Polylines, view: Viewport): void {
  const { westDeg, eastDeg, southDeg, northDeg } = view;
  const perDeg = view.width / (eastDeg - westDeg);
  let [penX, penY] = [NaN, NaN];
  for (let at = 0; at + 3 < lines.length; at += 2) {
    const fromLat = lines[at + 1];
    const toLat = lines[at + 3];
    if (!(Math.max(fromLat, toLat) >= southDeg && Math.min(fromLat, toLat) <= northDeg)) continue;
    const stepDeg = wrapLongitudeDeg(lines[at + 2] - lines[at]);
    const eastOfView = modulo(lines[at] - westDeg, 360);
    for (let fromDeg = eastOfView - 360; fromDeg <= eastOfView + 360; fromDeg += 360) {
      const toDeg = fromDeg + stepDeg;
      if (Math.max(fromDeg, toDeg) < 0 || Math.min(fromDeg, toDeg) > eastDeg - westDeg) continue;
      const x = view.x + fromDeg * perDeg;
      const y = view.y + (northDeg - fromLat) * perDeg;
      if (!(Math.abs(x - penX) < 0.01 && Math.abs(y - penY) < 0.01)) pen.moveTo(x, y);
      penX = view.x + toDeg * perDeg;
      penY = view.y + (northDeg - toLat) * perDeg;
      pen.lineTo(penX, penY);
    }
  }
}

/** The edges of footprints given as longitude, latitude and Earth-central angle. */
export function footprintEdges(footprints: Float32Array): Polylines {
  const count = footprints.length / 3;
  const corners = Math.round(clamp(100_000 / count, 12, 120));
  const bearings = Array.from({ length: corners + 1 }, (_, at) => (TWO_PI * at) / corners);
  const [cosines, sines] = [bearings.map(Math.cos), bearings.map(Math.sin)];
  const lines = new Float32Array(count * 2 * (corners + 2)).fill(NaN);
  for (let k = 0, to = 0; k < count; k++, to += 2) {
    const [latRad, radiusRad] = [toRad(footprints[3 * k + 1]), toRad(footprints[3 * k + 2])];
    const [sinLat, cosLat] = [Math.sin(latRad), Math.cos(latRad)];
    const [sinRadius, cosRadius] = [Math.sin(radiusRad), Math.cos(radiusRad)];
    for (let corner = 0; corner <= corners; corner++) {
      const north = sinRadius * cosines[corner];
      const eastRad = Math.atan2(sinRadius * sines[corner], cosLat * cosRadius - sinLat * north);
      lines[to++] = footprints[3 * k] + toDeg(eastRad);
      lines[to++] = toDeg(Math.asin(sinLat * cosRadius + cosLat * north));
    }
  }
  return lines;
}
