// The few things that each mission asks for.
import type { ReactNode } from 'react';
import { FIELDS } from '../../app/basics/fields';
import { SECONDS_PER_DAY } from '../../app/basics/maths';
import type { CoverageSettings } from '../../app/coverage/settings';
import { PROPOSED } from '../../app/network/plan';
import { changedNetwork, NETWORK_FIELDS } from '../../app/network/settings';
import {
  alwaysEverywhere,
  changedRequirement,
  type CoverageRequirement,
} from '../../app/requirements/requirements';
import { seeksLeast } from '../../app/scenario/searchSettings';
import { DAYLIGHT, missionIn, withDaylight, type MissionName } from '../../app/search/missions';
import { ChoiceField } from '../components/ChoiceField';
import { NumberField } from '../components/NumberField';
import { RequirementFields } from '../components/RequirementFields';
import { SwitchField } from '../components/SwitchField';
import { REVISIT_DAYS } from '../coverage/RevisitControls';
import type { Asking } from './searchFields';

export function ownCoverageOf({ mission }: Asking): CoverageRequirement {
  const own = mission.requirements?.[missionIn(mission).at];
  return own?.kind === 'coverage' ? own : alwaysEverywhere(mission.coverage.requiredFold);
}

export function editOwnCoverage(asking: Asking, change: Partial<CoverageRequirement>): void {
  const { requirements = [], search } = asking.mission;
  const [{ at }, own] = [
    missionIn(asking.mission),
    changedRequirement(ownCoverageOf(asking), change),
  ];
  asking.edit(
    (old) => ({
      ...old,
      coverage: { ...old.coverage, requiredFold: own.fold },
      requirements:
        at >= 0
          ? requirements.with(at, own)
          : seeksLeast(search?.aim)
            ? [own, ...requirements]
            : requirements,
    }),
    Object.keys(change).join(),
  );
}

function OwnRequirement({
  mission,
  edit,
  problems,
  label,
}: Asking & { label?: string }): ReactNode {
  const { at } = missionIn(mission);
  return (
    at >= 0 && (
      <RequirementFields
        requirement={mission.requirements![at]}
        at={at}
        label={label}
        isMission
        problems={problems}
        onChange={(changed, gesture) =>
          edit((old) => ({ ...old, requirements: old.requirements!.with(at, changed) }), gesture)
        }
      />
    )
  );
}

function CoverageFields(asking: Asking): ReactNode {
  return (
    <NumberField
      field={{
        ...FIELDS.requiredFold,
        label: 'Satellites in view',
        help: 'The fold: how many satellites each point needs at once.',
      }}
      value={ownCoverageOf(asking).fold}
      onChange={(fold) => editOwnCoverage(asking, { fold })}
    />
  );
}

function DemandFields(asking: Asking): ReactNode {
  const {
    mission: { network = {}, radio },
    edit,
  } = asking;
  const set = (change: typeof network): void =>
    edit(
      (old) => ({ ...old, network: changedNetwork(old.network, change) }),
      Object.keys(change).join(),
    );
  const rate = (key: keyof typeof NETWORK_FIELDS, blank: string): ReactNode => (
    <NumberField
      field={NETWORK_FIELDS[key]}
      value={network[key]}
      blank={blank}
      onChange={(value?: number) => set({ [key]: value })}
    />
  );
  return (
    <>
      {network.kbpsPerPerson === undefined
        ? rate('demandGbps', 'from sites')
        : rate('kbpsPerPerson', '0')}
      {network.demandGbps !== undefined && (
        <ChoiceField
          label="Demand spread by"
          help="Where in the service area the demand lies."
          value={network.demandBy ?? 'population'}
          choices={{ population: 'Population', area: 'Area' }}
          onChange={(demandBy) => set({ demandBy })}
        />
      )}
      <OwnRequirement {...asking} label="Share served" />
      {rate('satelliteGbps', radio ? 'by radio' : String(PROPOSED.satelliteGbps))}
    </>
  );
}

function RevisitFields(asking: Asking): ReactNode {
  const { mode, durationS, minSunElevationDeg } = asking.mission.coverage;
  const set = (change: Partial<CoverageSettings>): void =>
    asking.edit(
      (old) => ({ ...old, coverage: { ...old.coverage, ...change } }),
      Object.keys(change).join(),
    );
  return (
    <>
      <OwnRequirement {...asking} label="Revisit at most" />
      <SwitchField
        label="Daylight only"
        help="Only passes over sunlit ground count, so the revisit time includes the night."
        isOn={minSunElevationDeg !== undefined}
        onChange={(isOn) => asking.edit((old) => withDaylight(old, isOn))}
      />
      {minSunElevationDeg !== undefined && (
        <NumberField
          field={FIELDS.minSunElevationDeg}
          value={minSunElevationDeg}
          onChange={(value) => set({ minSunElevationDeg: value })}
        />
      )}
      <NumberField
        field={REVISIT_DAYS}
        value={durationS && Number((durationS / SECONDS_PER_DAY).toPrecision(6))}
        blank="automatic"
        onChange={(days) =>
          set({
            durationS: days
              ? Math.round(days * SECONDS_PER_DAY)
              : mode === 'window'
                ? DAYLIGHT.durationS
                : undefined,
          })
        }
      />
    </>
  );
}

export const MISSION_FIELDS: Record<MissionName, (asking: Asking) => ReactNode> = {
  coverage: CoverageFields,
  demand: DemandFields,
  revisit: RevisitFields,
  navigation: OwnRequirement,
};
