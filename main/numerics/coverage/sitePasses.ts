import type { Pass } from '../../../app/analyses/passes';
import { range, sum } from '../../../app/basics/integers';
import { toDeg } from '../../../app/basics/units';
import type { Site } from '../../../app/coverage/target';
import type { Flight } from '../../../app/shells/shells';
import { beamAt, reachRad } from '../geography/ground';
import { daylightOf } from '../geography/sun';
import type { Fleet } from '../orbit/fleet';
import { fleetsOf } from '../shells/models';
import { evenSamples, peaksOf, spansAbove, type Sample } from '../spans';
import type { Tick } from '../tick';
import { lookFrom } from './lineOfSight';

export interface PassRequest {
  flight: Flight;
  sites: Site[];
  spanS: number;
  /** Only one satellite in this many is followed, for an estimate. */
  stride: number;
}

/** Near a site, a satellite is looked at this often. No pass has two humps so close together. */
const STEP_S = 30;
/** No satellite crosses the ground faster than one that escapes from 100 km, against the Earth's spin. */
const FASTEST_RAD_S = 0.0018;
/** Below every margin, for a satellite that is far away. */
const FAR = -10;

/** Every pass over one site, by rise. Its ends are roots and its peak a maximum, so no step limits them. */
function passesOver(
  site: Site,
  fleets: Fleet[],
  { flight, spanS, stride }: PassRequest,
  onSatellite: () => void,
): Pass[] {
  const { earth } = flight.coverage;
  const [look, daylightAt] = [lookFrom(site, earth), daylightOf(flight)];
  const passes = fleets.flatMap((fleet) => {
    const beam = beamAt(site, fleet.beam);
    const withinRad = reachRad(fleet.highestRadiusKm + 1, beam, 'wgs84');
    return range(Math.ceil(fleet.count / stride)).flatMap((place) => {
      onSatellite();
      const path = fleet.pathOf(place * stride);
      let awayS = 0;
      const margin = (timeS: number): number => {
        const { elevationRad, nadirRad, centralRad } = look(path(timeS));
        awayS = (centralRad - withinRad) / FASTEST_RAD_S || 0;
        if (awayS > 2 * STEP_S || Number.isNaN(centralRad)) return FAR;
        return Math.min(
          elevationRad - beam.minElevationRad,
          beam.nadirAngleRad - nadirRad,
          daylightAt(site, timeS),
        );
      };
      const samples: Sample[] = [];
      for (let timeS = 0; timeS < spanS; timeS += Math.max(STEP_S, awayS - STEP_S))
        samples.push([timeS, margin(timeS)]);
      samples.push([spanS, margin(spanS)]);
      const elevationAt = (timeS: number): number => look(path(timeS)).elevationRad;
      return spansAbove(margin, samples, FAR).map(([riseS, setS]) => {
        const peaks = peaksOf(
          elevationAt,
          evenSamples(elevationAt, riseS, setS, Math.ceil((setS - riseS) / (10 * STEP_S))),
        );
        const [peakS, peakRad] = peaks.reduce((best, other) => (other[1] > best[1] ? other : best));
        return {
          satellite: fleet.nameOf(place * stride),
          riseS,
          setS,
          peakS,
          peakElevationDeg: toDeg(peakRad),
        };
      });
    });
  });
  return passes.sort((a, b) => a.riseS - b.riseS);
}

export function sitePasses(request: PassRequest, tick: Tick): Pass[][] {
  const fleets = fleetsOf(request.flight);
  const total = (request.sites.length * sum(fleets.map(({ count }) => count))) / request.stride;
  let done = 0;
  return request.sites.map((site) =>
    passesOver(site, fleets, request, () => tick(Math.min(1, done++ / total))),
  );
}
