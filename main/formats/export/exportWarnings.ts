import { formatNumber } from '../../../app/basics/format';
import { range, SECONDS_PER_DAY } from '../../../app/basics/maths';
import { EXPORT_HOURS } from '../../../app/files/handOver';
import { inWords } from '../../../app/messages/message';
import type { ElementSet } from '../../../app/shells/elementSet';
import { kindOf } from '../../../app/shells/kinds';
import type { Design } from '../../../app/shells/shells';
import { satelliteOf, sgp4Trajectory } from '../../numerics/elements/sgp4';
import type { Fleet } from '../../numerics/orbit/fleet';
import { modelOf } from '../../numerics/shells/models';
import { coverageWarnings, samplingWarnings } from '../../numerics/shells/sampling';
import { asPropagated } from './elementSets';

/** SGP4's short-period terms and its Sun and Moon move a satellite by less than this in a day. */
const FAR = { km: 100, ofRadius: 0.01 };
const TIMES_S = range(9).map((at) => (at * SECONDS_PER_DAY) / 8);
/** Satellites of one pattern go astray alike, so a large shell is sampled. */
const MOST_TRIED = 200;

function furthestKm(fleet: Fleet, setOf: (k: number) => ElementSet, epochMs: number): number {
  const stride = Math.ceil(fleet.count / MOST_TRIED);
  const missesKm = range(Math.ceil(fleet.count / stride)).flatMap((place) => {
    const designed = fleet.trajectoryOf(place * stride);
    const exported = sgp4Trajectory(
      { ...satelliteOf(setOf(place * stride)), highestRadiusKm: Infinity },
      epochMs,
    );
    return TIMES_S.map((timeS) => {
      const [a, b] = [designed.ecefAt(timeS), exported.ecefAt(timeS)];
      return Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
    });
  });
  return Math.max(...missesKm.map((km) => (Number.isNaN(km) ? Infinity : km)));
}

/** Propagates the element sets that stand for designed shells, and names the shells that they misplace. */
function misplacedShells(design: Design): string[] {
  return asPropagated(design).flatMap((entry) => {
    if (kindOf(entry.shell).isMeasured) return [];
    const model = modelOf(entry.shell);
    const sets = model.elementSets(entry, design.epoch);
    const missesKm = model.fleets(entry, design).flatMap((fleet) => {
      const km = furthestKm(fleet, (k) => sets[fleet.members?.[k] ?? k], Date.parse(design.epoch));
      return km > Math.max(FAR.km, FAR.ofRadius * fleet.highestRadiusKm) ? km : [];
    });
    if (!missesKm.length) return [];
    const km = Math.max(...missesKm);
    const what =
      km < Infinity
        ? `puts satellites of “${entry.name}” up to ${formatNumber(km)} km from the design`
        : `fails on satellites of “${entry.name}”`;
    return `From these element sets, SGP4 ${what} within a day. Export osculating states or an ephemeris instead.`;
  });
}

/** What the user must know of a file for other tools. */
export function exportWarnings(
  design: Design,
  format: string,
  hours: number = EXPORT_HOURS.default,
): string[] {
  if (format === 'tle' || format === 'omm-csv') return misplacedShells(design);
  if (format === 'geojson') return coverageWarnings(design).map(inWords);
  return /^(czml|oem|stk)/.test(format)
    ? samplingWarnings(design, { spanS: 3600 * hours }).map(inWords)
    : [];
}
