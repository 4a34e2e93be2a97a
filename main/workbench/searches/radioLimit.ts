import { formatShort } from '../../../app/basics/format';
import { clamp } from '../../../app/basics/maths';
import { refusal } from '../../../app/messages/message';
import { downlinkOf } from '../../../app/radio/results';
import { sourceOf } from '../../../app/requirements/missions';
import type { Scenario } from '../../../app/scenario/schema';
import type { FamilyState } from '../../../app/search/familyState';
import { walkerOf, type Walker } from '../../../app/shells/walker';
import type { Mission } from '../../numerics/search/families/mission';
import { scaleOf } from '../../numerics/search/families/tournament/tournament';
import type { Engine } from '../engine';
import { radioOf } from '../merits';
import { meetsAll } from './checks';

const HALVINGS = 6;
/** Satellites times the square of their footprint's angle, at which footprints do not meet. */
const PROBE_DENSITY = 0.3;

/**
 * Height widens a footprint and weakens a link. So a search flies no higher than the radio's requirements allow to a fleet
 * that is too sparse ever to offer a nearer satellite, or else at its lowest. Undefined where the radio does not matter.
 */
export async function radioLimit(
  engine: Engine,
  given: Scenario,
  mission: Mission,
): Promise<FamilyState['radio']> {
  const requirements = (given.requirements ?? []).filter((one) => sourceOf(one) === 'radio');
  if (requirements.length && !given.radio?.userDown) throw refusal(['radio'], 'radio-needed');
  if (!given.radio?.userDown || !(requirements.length || mission.network)) return undefined;
  const inclinationDeg = Math.max(1, Math.min(89, scaleOf(mission).topLatDeg));
  const sparseShell = (altitudeKm: number): Walker => {
    const { footprintRad } = scaleOf({ ...mission, highestKm: altitudeKm });
    const satellites = clamp(Math.floor(PROBE_DENSITY / footprintRad ** 2), 1, 23);
    return walkerOf({
      satellites,
      planes: 1,
      phasing: 0,
      inclinationDeg,
      altitudeKm,
      beam: mission.beam,
    });
  };
  const probeAt = (altitudeKm: number): Scenario => ({
    ...given,
    shells: [sparseShell(altitudeKm)],
    coverage: { ...given.coverage, mode: 'window', durationS: 172_800, stepS: 60 },
    requirements,
  });
  let [lowKm, highKm] = [mission.lowestKm, mission.highestKm];
  if (await meetsAll(engine, probeAt(highKm))) lowKm = highKm;
  for (let halving = 0; halving < HALVINGS && highKm - lowKm > 1; halving++) {
    const middleKm = Math.round((lowKm + highKm) / 2);
    if (await meetsAll(engine, probeAt(middleKm))) lowKm = middleKm;
    else highKm = middleKm;
  }
  const { median } = downlinkOf((await radioOf(engine, probeAt(lowKm))) ?? {}) ?? {};
  // A flow has rain on every link, but at all elevations: less than the clear mean, and more than the rate at the edge.
  const rateMbps = median ? (median.rateMbps + 2 * median.clearRateMbps) / 3 : 0;
  return {
    highestKm: lowKm,
    satelliteGbps: Math.max(1e-6, (rateMbps * (given.radio.userDown.beams ?? 1)) / 1000),
  };
}

export function describeRadioLimit(
  { search }: Scenario,
  radio: FamilyState['radio'],
): string | undefined {
  return radio && radio.highestKm < (search?.highestKm ?? 0)
    ? `The radio limits the altitude: the search kept to ${formatShort(radio.highestKm)} km or lower, as the link budget falls short above that. A stronger radio or a higher mask would allow a higher orbit.`
    : undefined;
}
