// From TEME of date to EME2000, by the IAU 2006 precession (Capitaine et al., 2003) and the IAU 1980 nutation.
import { nutation } from 'astronomia/nutation';
import { toRad } from '../../../app/basics/maths';
import { julianDayOf, type TemeState } from './frames';

const J2000_JD = 2_451_545;
const DAYS_PER_CENTURY = 36_525;

/** The axis that a turn is about, from 0 for x, and its angle. */
type Turn = [axis: number, angleRad: number];

/** UTC stands in for terrestrial time, as the pole moves a millimetre in the minute between them. */
function turnsAt(atMs: number): Turn[] {
  const day = julianDayOf(atMs);
  const centuries = (day - J2000_JD) / DAYS_PER_CENTURY;
  const series = (...arcseconds: number[]): number =>
    toRad(arcseconds.reduceRight((total, own) => total * centuries + own) / 3600);
  const [alongRad, acrossRad] = nutation(day);
  const obliquityRad = series(84_381.406, -46.836769, -0.0001831, 0.0020034);
  // TEME is tied to the Earth by the sidereal time of 1982, which runs apart from that of 2006.
  const equinoxRad = alongRad * Math.cos(obliquityRad) + series(0.014506, -0.27968, -0.00498);
  return [
    [2, equinoxRad],
    [0, -obliquityRad - acrossRad],
    [2, -alongRad],
    [0, obliquityRad],
    [2, -series(-2.650545, 2306.077181, 1.0927348, 0.01826837)],
    [1, series(0, 2004.191903, -0.4294934, -0.04182264)],
    [2, -series(2.650545, 2306.083227, 0.2988499, 0.01801828)],
  ];
}

/** Turns states of this instant to the mean equator and equinox of J2000. */
export function toEme2000At(atMs: number): (state: TemeState) => Float64Array {
  const turns = turnsAt(atMs).map(([axis, rad]) => [axis, Math.cos(rad), Math.sin(rad)]);
  return (state) => {
    const own = state.slice();
    for (const [axis, cos, sin] of turns)
      for (const first of [0, 3]) {
        const [u, v] = [first + ((axis + 1) % 3), first + ((axis + 2) % 3)];
        [own[u], own[v]] = [own[u] * cos - own[v] * sin, own[u] * sin + own[v] * cos];
      }
    return own;
  };
}
