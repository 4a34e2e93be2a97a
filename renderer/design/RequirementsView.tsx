import { Button } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Problem } from '../../app/basics/errors';
import type { Requirement } from '../../app/requirements/requirements';
import type { ViewProps } from '../analyses/settings';
import { IconButton } from '../components/IconButton';
import {
  AddRequirement,
  RequirementFields,
  requirementTitle,
} from '../components/RequirementFields';
import { askFrom } from '../search/familySearch';
import { edit } from '../state/editor';
import { Verdicts } from './Verdicts';

function editRequirements(
  change: (requirements: Requirement[]) => Requirement[],
  gesture?: string,
): void {
  edit((draft) => ({ ...draft, requirements: change(draft.requirements ?? []) }), gesture);
}

export function RequirementsView({
  scenario,
  problems,
}: ViewProps & { problems: Problem[] }): ReactNode {
  const { requirements = [] } = scenario;
  return (
    <>
      <div className="toolbar">
        <AddRequirement
          scenario={scenario}
          onAdd={(added) => editRequirements((all) => [...all, added])}
        />
        <Button variant="subtle" onClick={() => askFrom(scenario)}>
          Find designs that meet them
        </Button>
      </div>
      {requirements.length > 0 ? (
        <Verdicts scenario={scenario} />
      ) : (
        <p className="caption">
          Requirements are saved with the scenario, and judge it in every comparison.
        </p>
      )}
      {requirements.map((requirement, at) => (
        <section
          key={at}
          className="card"
          aria-label={`${requirementTitle(requirement)} requirement`}
        >
          <h2>{requirementTitle(requirement)}</h2>
          <div className="card-tools">
            <IconButton
              label="Remove the requirement"
              icon={IconX}
              onClick={() => editRequirements((all) => all.toSpliced(at, 1))}
            />
          </div>
          <div className="field-grid">
            <RequirementFields
              requirement={requirement}
              at={at}
              problems={problems}
              onChange={(changed, gesture) =>
                editRequirements((all) => all.with(at, changed), gesture)
              }
            />
          </div>
        </section>
      ))}
    </>
  );
}
