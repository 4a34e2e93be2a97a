import { Button } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import { isTrueModel } from '../../app/coverage/settings';
import type { Scenario } from '../../app/scenario/schema';
import { foundCostBlocks } from '../../app/search/costed';
import { familyFindings, familyNotes } from '../../app/search/familyAdvice';
import { adviceBlocks, familyTable, searchedTexts } from '../../app/search/familyBlocks';
import { plottedPoints, pointTable, tradeOffs } from '../../app/search/familyPlots';
import type { FamilyOutcome } from '../../app/search/familyState';
import { familyTiles, familyVerdict, judgedDesigns } from '../../app/search/familyVerdict';
import { missionIn } from '../../app/search/missions';
import { Blocks } from '../components/Blocks';
import { Chart } from '../components/Chart';
import { DataTable } from '../components/DataTable';
import { Info } from '../components/Info';
import { RowButton } from '../components/SmallButtons';
import { showDesign } from '../state/libraryActions';
import { attempt } from '../state/notify';
import { showTopic } from '../state/session';
import { searchOnTrueModel } from './familySearch';

function open({ scenario }: { scenario: Scenario }): void {
  const showMap = async (): Promise<void> => {
    await showDesign(scenario);
    if (missionIn(scenario).name === 'demand') showTopic('design', 'requirements');
    else showTopic('coverage', missionIn(scenario).name === 'navigation' ? 'dop' : 'map');
  };
  attempt('The design did not open', showMap, scenario.name);
}

function OpenButton({ design }: { design: { scenario: Scenario } }): ReactNode {
  return (
    <RowButton label={`Open ${design.scenario.name}`} onClick={() => open(design)}>
      Open
    </RowButton>
  );
}

export const FamilyResults = memo(function FamilyResults({
  outcome,
  asked,
}: {
  outcome: FamilyOutcome;
  /** Present if the search can be run again from its form. */
  asked?: Scenario;
}): ReactNode {
  const found = judgedDesigns(outcome);
  const points = plottedPoints(outcome);
  const searched = searchedTexts(outcome);
  return (
    <>
      <section className="stack" aria-label="The answer">
        <Blocks blocks={familyTiles(outcome)} />
        <p className="answer" data-passes={found.at(0)?.passes ?? false}>
          {familyVerdict(outcome)}
          <Info
            texts={[
              `Search inputs: ${outcome.asked}.`,
              ...familyNotes(outcome),
              ...(found.length ? searched : []),
            ]}
          />
        </p>
        {/* With no design, what was searched is the only explanation. */}
        {!found.length && <Blocks blocks={searched.map((text) => ({ text }))} />}
        <Blocks blocks={adviceBlocks(outcome)} />
        {asked && !isTrueModel(asked.coverage) && (
          <div>
            <Button variant="light" size="compact-sm" onClick={() => searchOnTrueModel(asked)}>
              Search again on osculating orbits over WGS-84
            </Button>
          </div>
        )}
      </section>
      {found.length > 0 && (
        <DataTable
          table={familyTable(outcome)}
          actions={(at) => <OpenButton design={found[at]} />}
        />
      )}
      <Blocks blocks={familyFindings(outcome)} />
      <Blocks
        blocks={foundCostBlocks(outcome).filter(
          (block) => !('file' in block && block.file === 'cost-prices'),
        )}
      />
      <div className="pair">
        {tradeOffs(outcome).map(({ figure, series }) => (
          <Chart
            key={figure.title}
            figure={figure}
            onPick={(family, point) => open(series[family][point])}
          />
        ))}
      </div>
      {points.length > 0 && (
        <DataTable
          table={pointTable(outcome)}
          actions={(at) => <OpenButton design={points[at]} />}
        />
      )}
    </>
  );
});
