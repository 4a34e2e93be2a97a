import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import { plural } from '../../app/basics/format';
import { describeModel } from '../../app/coverage/describe';
import { needsProof, REQUIREMENT_FIELDS } from '../../app/requirements/requirements';
import {
  FAMILIES,
  FAMILY_NAMES,
  LONGEST_CYCLE_DAYS,
  seeksLeast,
  usualMarginKm,
  usualShells,
} from '../../app/scenario/searchSettings';
import { aimOf, missionIn } from '../../app/search/missions';
import { USUAL_APPROACH_KM, USUAL_GAP_KM } from '../../app/shells/figures';
import { Collapsible } from '../components/Collapsible';
import { ModelFields } from '../components/ModelFields';
import { NumberField } from '../components/NumberField';
import { editOwnCoverage, ownCoverageOf } from './MissionFields';
import { editSearch, limitField, type Asking } from './searchFields';

/** What a search over families seldom needs to be told. */
export function LimitFields(asking: Asking): ReactNode {
  const { mission, edit, designId } = asking;
  const { search = {}, coverage } = mission;
  const { families = FAMILY_NAMES } = search;
  const isFewest = seeksLeast(aimOf(mission, Boolean(designId)));
  const mayHaveGaps = isFewest && missionIn(mission).name === 'coverage';
  const own = ownCoverageOf(asking);
  const isProved = mayHaveGaps && needsProof(own);
  const usualKm = isProved ? usualMarginKm(coverage) : undefined;
  const limits = [
    search.mostPlanes && `≤ ${plural(search.mostPlanes, 'plane')}`,
    isFewest && search.mostSatellites && `≤ ${plural(search.mostSatellites, 'satellite')}`,
    search.leastApproachKm !== undefined && `${search.leastApproachKm} km apart`,
    own.timePct < 100 && `${own.timePct} % of the time`,
    own.areaPct < 100 && `${own.areaPct} % of the area`,
    own.failedPct && `${own.failedPct} % failed`,
    isProved && search.leastMarginKm !== undefined && `${search.leastMarginKm} km coverage margin`,
  ].filter((part) => typeof part === 'string');
  return (
    <>
      <Collapsible
        name={mayHaveGaps ? 'Limits and allowed gaps' : 'Limits'}
        summary={
          limits.join(' · ') ||
          `${USUAL_APPROACH_KM} km apart${usualKm ? ` · ${usualKm} km coverage margin` : ''}`
        }
        startsOpen={limits.length > 0}
      >
        {limitField(asking, 'mostPlanes', 'no limit')}
        {isFewest && limitField(asking, 'mostSatellites', 'no limit')}
        {limitField(asking, 'leastApproachKm', String(USUAL_APPROACH_KM))}
        {((search.mostShells ?? usualShells(search.aim)) > 1 || search.leastGapKm !== undefined) &&
          limitField(asking, 'leastGapKm', String(USUAL_GAP_KM))}
        {mayHaveGaps &&
          (['timePct', 'areaPct', 'failedPct'] as const).map((key) => (
            <NumberField
              key={key}
              field={REQUIREMENT_FIELDS[key]}
              value={own[key] as number}
              blank={key === 'failedPct' ? '0' : undefined}
              onChange={(value?: number) => editOwnCoverage(asking, { [key]: value })}
            />
          ))}
        {isProved && limitField(asking, 'leastMarginKm', String(usualKm ?? 0))}
      </Collapsible>
      <Collapsible
        name="The search"
        summary={`${families.length === FAMILY_NAMES.length ? 'Every family' : 'Some families'} · ${describeModel(coverage)}`}
      >
        <Checkbox.Group
          aria-label="Families"
          value={families}
          onChange={(chosen) => chosen.length && editSearch(asking, { families: chosen })}
        >
          {FAMILY_NAMES.map((family) => (
            <Checkbox key={family} mb={6} value={family} label={FAMILIES[family]} />
          ))}
        </Checkbox.Group>
        <ModelFields
          model={coverage}
          onChange={(change) =>
            edit((old) => ({ ...old, coverage: { ...old.coverage, ...change } }))
          }
        />
        {limitField(asking, 'longestCycleDays', String(LONGEST_CYCLE_DAYS))}
        {limitField(asking, 'effort')}
        {limitField(asking, 'seed')}
      </Collapsible>
    </>
  );
}
