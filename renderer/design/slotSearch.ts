import type { Scenario } from '../../app/scenario/schema';
import { withChosenSlots } from '../../app/search/chosenSlots';
import type { FamilyOutcome } from '../../app/search/familyState';
import { changesSince, type StoredSearch } from '../../app/search/storedSearch';
import { documentOf, editDocument } from '../state/editor';
import type { SearchHome } from '../state/searches';

/** The scenario with the slots that were found, under the names that its shells have now. */
function withSlotsOf(found: Scenario, draft: Scenario): Scenario {
  return {
    ...draft,
    shells: found.shells.map((shell, at) => ({
      ...shell,
      name: draft.shells[at].name,
      links: draft.shells[at].links,
    })),
  };
}

/** How a scenario stands to a search: it has the slots that were found, it is as the search began, or its inputs changed. */
export function standingOf(
  scenario: Scenario,
  search: StoredSearch,
  outcome?: FamilyOutcome,
): { isFilled: boolean; changes: string[] } {
  const filled = outcome ? withChosenSlots(search.scenario, outcome) : search.scenario;
  const [sinceFilled, sinceStart] = [filled, search.scenario].map((then) =>
    changesSince(then, scenario, 'slots'),
  );
  return {
    isFilled: !sinceFilled.length,
    changes: sinceStart.length < sinceFilled.length ? sinceStart : sinceFilled,
  };
}

/** The slots that it finds go into the scenario that started it, and only if that is still as the search left it. */
export function slotSearchOf(ownerId: string): SearchHome<'slots'> {
  return {
    kind: 'slots',
    ownerId,
    read: () => documentOf(ownerId)?.draft,
    // A search that is resumed may have filled slots when it was stopped.
    finish: (search, outcome, earlier) =>
      editDocument(ownerId, (draft) =>
        standingOf(draft, search, earlier).changes.length
          ? draft
          : withSlotsOf(withChosenSlots(search.scenario, outcome), draft),
      ),
  };
}
