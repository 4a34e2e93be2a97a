import { Alert, Button } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { plural, suffixed } from '../../app/basics/format';
import { describeWhere } from '../../app/coverage/describe';
import { withSites } from '../../app/coverage/serviceArea';
import { withChosenSlots } from '../../app/search/chosenSlots';
import type { FamilyOutcome } from '../../app/search/familyState';
import { familyFindings, familyNotes, familyWarnings } from '../../app/search/familyAdvice';
import { familyVerdict } from '../../app/search/familyVerdict';
import type { ViewProps } from '../analyses/settings';
import { Info } from '../components/Info';
import { SearchButton, StoredSearches } from '../components/SearchControls';
import { RemedyButton } from '../components/SmallButtons';
import { Stale } from '../components/Stale';
import { createScenario } from '../state/libraryActions';
import { useSession } from '../state/session';
import { useSearch } from '../state/useSearch';
import { slotSearchOf, standingOf } from './slotSearch';

function slotNotes(outcome: FamilyOutcome): string[] {
  return [
    ...familyNotes(outcome),
    ...familyFindings(outcome).map(({ text }) => text),
    outcome.families[0].method,
  ];
}

/** Searches the scenario's own chains for the fewest slots that serve its service area, and fills them. */
export function FewestSlots({ scenario }: ViewProps): ReactNode {
  const home = slotSearchOf(useSession((session) => session.openId)!);
  const shown = useSearch(home);
  const { running, search, outcome, isLoading } = shown;
  const { isFilled, changes } = useMemo(
    () =>
      search && !isLoading
        ? standingOf(scenario, search, outcome)
        : { isFilled: false, changes: [] },
    [scenario, search, outcome, isLoading],
  );
  const best = outcome?.families[0].best;
  const openDesign = (): void =>
    createScenario({
      ...withChosenSlots(search!.scenario, outcome!),
      name: suffixed(search!.scenario.name, ', chosen slots'),
    });
  return (
    <>
      <div className="toolbar">
        <SearchButton home={home} shown={shown}>
          Choose the fewest slots
        </SearchButton>
        <Info
          about="Choose the fewest slots"
          texts={[
            `Searches for the fewest slots that cover ${describeWhere(withSites(scenario))} continuously.`,
            'Choosing slots saves satellites for a site or a small region. Set one under Service area.',
          ]}
        />
        {running && (
          <p className="caption" aria-busy>
            Searching…
          </p>
        )}
      </div>
      {/* Slots that were found for other inputs could not be filled in. */}
      <StoredSearches home={home} shown={shown} canResume={!changes.length} />
      <Stale
        changes={changes}
        what="the slot search"
        remedy={
          best?.passes && (
            <RemedyButton onClick={openDesign}>
              Open the {plural(best.figures.satellites, 'satellite')} found as a new scenario
            </RemedyButton>
          )
        }
      />
      {best && !isFilled && !changes.length && (
        <div className="toolbar">
          <Button variant="light" onClick={() => void home.finish!(search!, outcome)}>
            Fill the {plural(best.figures.satellites, 'slot')} that the search found
          </Button>
        </div>
      )}
      {outcome && isFilled && (
        <Alert role="status" color={outcome.families[0].best?.passes ? undefined : 'orange'} p="xs">
          {familyVerdict(outcome)} {!best && outcome.families[0].method}
          <Info about="The slots found" texts={slotNotes(outcome)} />
          {familyWarnings(outcome).map((text) => (
            <p key={text}>{text}</p>
          ))}
        </Alert>
      )}
    </>
  );
}
