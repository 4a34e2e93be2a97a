import { IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { FIELDS } from '../../app/basics/fields';
import { capitalised } from '../../app/basics/format';
import { describeWhere } from '../../app/coverage/describe';
import { withSites } from '../../app/coverage/serviceArea';
import { withExample } from '../../app/radio/examples';
import { sourceOf } from '../../app/requirements/missions';
import type { Requirement } from '../../app/requirements/requirements';
import { seeksLeast, usualShells, type Objective } from '../../app/scenario/searchSettings';
import { weavesChains } from '../../app/search/improving';
import {
  aimOf,
  asImproved,
  MISSION_NAMES,
  missionIn,
  missionNamed,
  MISSIONS,
  withMission,
  type MissionName,
} from '../../app/search/missions';
import type { Beam } from '../../app/shells/beam';
import { AvoidanceField } from '../components/AvoidanceField';
import { ChoiceField } from '../components/ChoiceField';
import { Collapsible } from '../components/Collapsible';
import { IconButton } from '../components/IconButton';
import { NumberField } from '../components/NumberField';
import {
  AddRequirement,
  RequirementFields,
  requirementTitle,
} from '../components/RequirementFields';
import { errorAt, within } from '../editor/problems';
import { ServiceAreaFields } from '../editor/ServiceAreaFields';
import { addSite } from '../editor/siteActions';
import { ChainFields } from './ChainFields';
import { CostFields } from './CostFields';
import { GatewayFields, RadioField } from './GroundFields';
import { LimitFields } from './LimitFields';
import { chooseMission, chooseObjective } from './missionActions';
import { MISSION_FIELDS } from './MissionFields';
import { limitField, type Asking } from './searchFields';

const MISSION_LABELS = Object.fromEntries(
  MISSION_NAMES.map((name) => [name, MISSIONS[name].label]),
) as Record<MissionName, string>;

function BeamFields({
  mission: {
    shells: [shell],
  },
  edit,
  problems,
}: Asking): ReactNode {
  const set = (key: keyof Beam, value?: number): void =>
    edit((old) => ({ ...old, shells: [{ ...shell, beam: { ...shell.beam, [key]: value } }] }));
  const limit = (key: keyof Beam, label: string): ReactNode => (
    <NumberField
      field={{ ...FIELDS[key], label }}
      value={shell.beam[key]}
      blank="no limit"
      error={
        key === 'nadirAngleDeg'
          ? errorAt(problems, 'shells', 0, 'beam') &&
            'Give a minimum elevation, a beam angle or both.'
          : undefined
      }
      onChange={(value?: number) => set(key, value)}
    />
  );
  return (
    <>
      {limit('minElevationDeg', 'Min. elevation')}
      {limit('nadirAngleDeg', 'Beam, from nadir')}
      <AvoidanceField
        value={shell.beam.gsoAvoidanceDeg}
        onChange={(value) => set('gsoAvoidanceDeg', value)}
      />
    </>
  );
}

function FurtherRequirements({ mission, edit, problems, designId }: Asking): ReactNode {
  const { requirements = [] } = mission;
  const own = missionIn(mission);
  const set = (changed: Requirement[], gesture?: string): void =>
    edit((old) => ({ ...old, requirements: changed }), gesture);
  // The mission's own requirement must come first, or the new one would be taken for it.
  const isImplied = own.at < 0 && seeksLeast(aimOf(mission, Boolean(designId)));
  const before = isImplied ? withMission(mission, own.name).requirements! : requirements;
  return (
    <>
      {requirements.map(
        (requirement, at) =>
          at !== own.at && (
            <Collapsible
              key={`${requirement.kind} ${at}`}
              startsOpen
              name={requirementTitle(requirement)}
              controls={
                <IconButton
                  label="Drop this requirement"
                  icon={IconX}
                  onClick={() => set(requirements.toSpliced(at, 1))}
                />
              }
            >
              <RequirementFields
                requirement={requirement}
                at={at}
                problems={problems}
                onChange={(changed, gesture) => set(requirements.with(at, changed), gesture)}
              />
            </Collapsible>
          ),
      )}
      <div className="panel-actions">
        <AddRequirement
          scenario={mission}
          onAdd={(added) =>
            edit((old) => ({
              ...(sourceOf(added) === 'radio' && !old.radio ? withExample(old, 'ku') : old),
              requirements: [...before, added],
            }))
          }
        />
      </div>
    </>
  );
}

export function MissionForm(asking: Asking): ReactNode {
  const { mission, edit, problems, designId } = asking;
  const { name } = missionIn(mission);
  const [aim, { budget }, Fields] = [
    aimOf(mission, Boolean(designId)),
    missionNamed(name),
    MISSION_FIELDS[name],
  ];
  const weaves = Boolean(designId) && weavesChains(asImproved(mission));
  const aims = {
    fewest: 'Fewest satellites',
    ...((!designId || aim === 'cheapest') && { cheapest: 'Lowest cost' }),
    ...(budget && { [budget.aim]: 'Best for a budget' }),
    ...(weaves && { safety: 'Largest separation' }),
  } as Record<Objective, string>;
  return (
    <>
      <div className="panel-actions stack fields">
        <ChoiceField
          isWide
          label="Mission"
          help="What the constellation is for. Any other figure can be added as a requirement."
          value={name}
          choices={MISSION_LABELS}
          onChange={(chosen) => chooseMission(asking, chosen)}
        />
        {Object.keys(aims).length > 1 && (
          <ChoiceField
            isWide
            label="Objective"
            help="What the search optimises."
            value={aim}
            choices={aims}
            onChange={(chosen) => chooseObjective(asking, chosen)}
          />
        )}
        {!seeksLeast(aim) && !weaves && limitField(asking, 'mostSatellites')}
        <Fields {...asking} />
      </div>
      <Collapsible
        startsOpen={!designId}
        name="Service area"
        summary={capitalised(describeWhere(withSites(mission)))}
        hasError={within(problems, 'coverage').length > 0}
      >
        <ServiceAreaFields
          owner={designId ?? 'need'}
          settings={mission.coverage}
          problems={within(problems, 'coverage')}
          scenarioSites={
            designId
              ? { sites: mission.sites ?? [], add: (site) => addSite(site, designId) }
              : undefined
          }
          onChange={(coverage, gesture) => edit((old) => ({ ...old, coverage }), gesture)}
        />
      </Collapsible>
      {weaves ? (
        <ChainFields {...asking} />
      ) : (
        <div className="panel-actions stack fields">
          {limitField(asking, 'lowestKm')}
          {limitField(asking, 'highestKm')}
          {limitField(asking, 'mostShells', String(usualShells(aim)))}
          {!designId && <BeamFields {...asking} />}
          {!designId && <RadioField {...asking} />}
        </div>
      )}
      <GatewayFields {...asking} />
      <FurtherRequirements {...asking} />
      {!designId && <CostFields {...asking} />}
      {!weaves && <LimitFields {...asking} />}
    </>
  );
}
