import { create } from 'zustand';
import { toFailure } from '../../app/basics/errors';
import { capitalised } from '../../app/basics/format';
import { LIMITS } from '../../app/basics/limits';
import { withSites } from '../../app/coverage/target';
import { newScenario, newWalker } from '../../app/presets/starters';
import type { Scenario } from '../../app/scenario/schema';
import { FAMILY_NAMES } from '../../app/scenario/searchSettings';
import type { NeedOutcome, NeedState } from '../../app/search/needState';
import { runRounds } from '../../app/search/runSearch';
import { call } from '../host/call';
import { runJob, withJob } from '../state/jobs';
import { attempt } from '../state/notify';
import { updateSession, useSession } from '../state/session';

export interface NeedSearch {
  /** The need as it stood when the search began. */
  asked?: Scenario;
  /** Present while the rounds run. */
  abort?: AbortController;
  state?: NeedState;
  outcome?: NeedOutcome;
  failure?: string;
  /** The check of its winners was cancelled. */
  isPaused?: boolean;
}

/** The latest search from a need. It goes on while the user looks at something else. */
export const useNeedSearch = create<NeedSearch>(() => ({}));

const FIRST_NEED: Scenario = {
  ...newScenario(),
  name: 'Need',
  shells: [newWalker([])],
  search: { aim: 'fewest', families: FAMILY_NAMES, lowestKm: 500, highestKm: 600 },
};

/** A need is held as a scenario whose one shell gives only the beam. */
export function useNeed(): Scenario {
  return useSession((session) => session.need) ?? FIRST_NEED;
}

export function editNeed(change: (need: Scenario) => Scenario): void {
  updateSession({ need: change(useSession.getState().need ?? FIRST_NEED) });
}

/** Takes the need from a design, and turns to it. */
export function askFrom(scenario: Scenario): void {
  attempt('The need was not taken over', async () => {
    const { requirements, shells, search } = scenario;
    const altitudesKm = (await call('design.check', { scenario })).shells.map(({ altitudeKm }) =>
      Number(altitudeKm.toFixed(1)),
    );
    const highestKm = altitudesKm.length ? Math.max(...altitudesKm) : FIRST_NEED.search!.highestKm!;
    const lowestKm = Math.max(
      LIMITS.lowestAltitudeKm,
      Math.min(...altitudesKm, Math.round(0.9 * highestKm)),
    );
    const need: Scenario = {
      ...FIRST_NEED,
      coverage: { ...withSites(scenario), mode: 'long-run', minSunElevationDeg: undefined },
      requirements,
      shells: [{ ...FIRST_NEED.shells[0], beam: shells[0].beam }],
      search: {
        ...FIRST_NEED.search,
        lowestKm,
        highestKm,
        leastApproachKm: search?.leastApproachKm,
      },
    };
    updateSession({ page: 'need', need });
  });
}

export function searchWithMargin(leastMarginKm: number): void {
  const { asked } = useNeedSearch.getState();
  const need = { ...asked!, search: { ...asked!.search, leastMarginKm } };
  updateSession({ need });
  void startNeedSearch(need);
}

/** With `reached`, a search that was stopped goes on from there. */
export async function startNeedSearch(scenario: Scenario, reached?: NeedState): Promise<void> {
  const set = (search: NeedSearch): void =>
    useNeedSearch.setState({ asked: scenario, ...search }, true);
  const abort = new AbortController();
  set({ abort, state: reached });
  try {
    const state = await withJob('Searching', abort, (context) =>
      runRounds<NeedState>(
        (last) => call('need.round', { scenario, state: last }, context),
        (next) => set({ abort, state: next }),
        reached,
      ),
    );
    set({ state });
    set({
      state,
      outcome: await runJob('Checking the winners', 'need.judge', { scenario, state }),
    });
  } catch (error) {
    const { code, problems, message } = toFailure(error);
    if (code === 'cancelled') return set({ state: useNeedSearch.getState().state, isPaused: true });
    set({
      failure:
        problems.length === 1 && problems[0].path[0] === 'coverage'
          ? capitalised(`the place: ${problems[0].message}`)
          : message,
    });
  }
}
