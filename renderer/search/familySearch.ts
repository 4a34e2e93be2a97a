import { CAMPAIGN_SETTINGS } from '../../app/analyses/campaign';
import { inPlainWords } from '../../app/analyses/plainPaths';
import { badInput, inputError } from '../../app/basics/errors';
import { LIMITS } from '../../app/basics/limits';
import { withSites } from '../../app/coverage/serviceArea';
import { onTrueModel, TRUE_MODEL } from '../../app/coverage/settings';
import { newScenario, newWalker } from '../../app/presets/starters';
import { MISSION_SETTINGS } from '../../app/requirements/missions';
import { summariseChanges } from '../../app/scenario/changes';
import type { Scenario } from '../../app/scenario/schema';
import { FAMILY_NAMES } from '../../app/scenario/searchSettings';
import { missionIn, MISSIONS } from '../../app/search/missions';
import { changesSince } from '../../app/search/storedSearch';
import { shellsInUse } from '../../app/shells/shells';
import { call } from '../host/call';
import { attemptOnInputs } from '../state/notify';
import { confirmed } from '../state/question';
import { startSearch, type SearchHome } from '../state/searches';
import { showTopic, updateSession, useSession } from '../state/session';

const FIRST_MISSION: Scenario = {
  ...newScenario(),
  name: 'Need',
  shells: [newWalker([])],
  search: {
    aim: 'fewest',
    families: FAMILY_NAMES,
    lowestKm: MISSIONS.coverage.usual.lowestKm,
    highestKm: MISSIONS.coverage.usual.highestKm,
  },
};

/** A mission is held as a scenario whose one shell gives only the beam. */
export function useMission(): Scenario {
  return useSession((session) => session.need) ?? FIRST_MISSION;
}

export const FAMILY_SEARCH = {
  kind: 'need',
  read: () => useSession.getState().need ?? FIRST_MISSION,
} satisfies SearchHome<'need'>;

export function editMission(change: (mission: Scenario) => Scenario): void {
  updateSession({ need: change(FAMILY_SEARCH.read()) });
}

/** Takes the mission from a design, and turns to it. */
export function askFrom(scenario: Scenario): void {
  attemptOnInputs('The requirement was not taken over', async () => {
    const { requirements, search, radio, epoch, sites, network, analysis, cost } = scenario;
    const { problems, shells: figures } = await call('design.check', { scenario });
    if (problems.length) throw badInput(inPlainWords(inputError(problems), scenario));
    const shells = shellsInUse(scenario.shells);
    const altitudesKm = figures
      .filter(({ index }) => shells.includes(scenario.shells[index]))
      .map(({ altitudeKm }) => Number(altitudeKm.toFixed(1)));
    const highestKm = Math.max(...altitudesKm);
    const lowestKm = Math.max(
      LIMITS.lowestAltitudeKm,
      Math.min(...altitudesKm, Math.round(0.9 * highestKm)),
    );
    const mission: Scenario = {
      ...FIRST_MISSION,
      coverage: {
        ...withSites(scenario),
        ...TRUE_MODEL,
        ...(missionIn(scenario).name === 'coverage' && {
          mode: 'long-run',
          minSunElevationDeg: undefined,
        }),
      },
      epoch,
      sites,
      network,
      analysis: Object.fromEntries(
        Object.entries(analysis ?? {}).filter(
          ([key]) => MISSION_SETTINGS.includes(key) || key in CAMPAIGN_SETTINGS,
        ),
      ),
      cost,
      requirements,
      radio,
      shells: [
        { ...FIRST_MISSION.shells[0], beam: shells[0].beam, links: shells[0].links && 'auto' },
      ],
      search: {
        ...FIRST_MISSION.search,
        lowestKm,
        highestKm,
        leastApproachKm: search?.leastApproachKm,
      },
    };
    updateSession({ need: mission });
    showTopic('need', 'scratch');
  });
}

export function searchOnTrueModel(asked: Scenario): void {
  attemptOnInputs('The search did not run', async () => {
    const changes = changesSince(FAMILY_SEARCH.read(), asked, 'need');
    const question = {
      title: 'Replace the inputs in the form?',
      text: `This search had other inputs: ${summariseChanges(changes, 6)}.`,
      yes: 'Replace and search',
      no: 'Keep the form',
    };
    if (changes.length && !(await confirmed(question))) return;
    updateSession({ need: onTrueModel(asked) });
    await startSearch(FAMILY_SEARCH);
  });
}
