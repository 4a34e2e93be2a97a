import { plural, suffixed } from '../basics/format';
import { activeEntries, satelliteCount } from '../shells/shells';
import type { Scenario } from './schema';

/** The ending that a search gives a name, or that `withFollowingName` has put in its place. */
const DESCRIPTION =
  /: (?:[^:,]+, [\d,]+ satellites? at \d+ km|edited, [\d,]+ satellites? in \d+ shells?)$/;

const fleetOf = (scenario: Scenario): string =>
  JSON.stringify([
    satelliteCount(scenario),
    activeEntries(scenario.shells).map(({ shell }) => [
      shell.kind,
      ...['altitudeKm', 'revolutions', 'days'].map(
        (key) => (shell as Record<string, unknown>)[key],
      ),
    ]),
  ]);

/** A search names a design by its size and altitude. After an edit to those, the name would head reports with the wrong ones. */
export function withFollowingName(before: Scenario, after: Scenario): Scenario {
  if (
    after.name !== before.name ||
    !DESCRIPTION.test(after.name) ||
    fleetOf(before) === fleetOf(after)
  )
    return after;
  const shells = plural(activeEntries(after.shells).length, 'shell');
  const ending = `: edited, ${plural(satelliteCount(after), 'satellite')} in ${shells}`;
  return { ...after, name: suffixed(after.name.replace(DESCRIPTION, ''), ending) };
}
