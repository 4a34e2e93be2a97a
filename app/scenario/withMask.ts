import { formatShort, suffixed } from '../basics/format';
import type { Scenario } from './schema';

/** The design with one elevation mask in place of its beams. If that changes it, its name says so. */
export function withMask(scenario: Scenario, minElevationDeg: number): Scenario {
  const hasIt = scenario.shells.every(
    ({ beam }) => beam.minElevationDeg === minElevationDeg && beam.nadirAngleDeg === undefined,
  );
  return hasIt
    ? scenario
    : {
        ...scenario,
        name: suffixed(scenario.name, ` (${formatShort(minElevationDeg)}° mask)`),
        shells: scenario.shells.map((shell) => ({ ...shell, beam: { minElevationDeg } })),
      };
}
