import { Button, Menu } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Problem } from '../../app/basics/errors';
import type { NumberField as Field } from '../../app/basics/fields';
import { LIMITS } from '../../app/basics/limits';
import {
  boundOfRequirement,
  BOUNDS,
  changedRequirement,
  needsProof,
  REQUIREMENT_FIELDS,
  requirementSchema,
  type Requirement,
} from '../../app/requirements/requirements';
import type { ViewProps } from '../analyses/settings';
import { IconButton } from '../components/IconButton';
import { NumberField } from '../components/NumberField';
import { errorAt } from '../editor/problems';
import { edit } from '../state/editor';
import { Verdicts } from './Verdicts';

/** A requirement's title, and its fields by key. */
function formOf(requirement: Requirement): { label: string; fields: [string, Field][] } {
  if (requirement.kind !== 'coverage') {
    const { title, key, field, terms = {} } = boundOfRequirement(requirement);
    return { label: title, fields: [[key, field], ...Object.entries(terms)] };
  }
  const keys = ['fold', 'timePct', 'areaPct', 'failedPct', 'southDeg', 'northDeg'] as const;
  const shown = needsProof(requirement) ? [...keys, 'leastMarginKm' as const] : keys;
  return { label: 'Coverage', fields: shown.map((key) => [key, REQUIREMENT_FIELDS[key]]) };
}

function blankOf(key: string): string | undefined {
  if (key === 'leastMarginKm' || key === 'failedPct') return '0';
  return key.endsWith('Deg') ? 'region’s' : undefined;
}

function editRequirements(
  change: (requirements: Requirement[]) => Requirement[],
  gesture?: string,
): void {
  edit((draft) => ({ ...draft, requirements: change(draft.requirements ?? []) }), gesture);
}

function RequirementCard({
  requirement,
  at,
  problems,
}: {
  requirement: Requirement;
  at: number;
  problems: Problem[];
}): ReactNode {
  const { label, fields } = formOf(requirement);
  const set = (key: string, value?: number): void => {
    const changed =
      requirement.kind === 'coverage'
        ? changedRequirement(requirement, { [key]: value })
        : { ...requirement, [key]: value };
    editRequirements((all) => all.with(at, changed), `requirement ${at} ${key}`);
  };
  return (
    <section className="card" aria-label={`${label} requirement`}>
      <h2>{label}</h2>
      <div className="card-tools">
        <IconButton
          label="Remove the requirement"
          icon={IconX}
          onClick={() => editRequirements((all) => all.toSpliced(at, 1))}
        />
      </div>
      <div className="field-grid">
        {fields.map(([key, field]) => (
          <NumberField
            key={key}
            field={field}
            value={(requirement as unknown as Record<string, number>)[key]}
            blank={blankOf(key)}
            error={errorAt(problems, 'requirements', at, key)}
            onChange={(value?: number) => set(key, value)}
          />
        ))}
      </div>
    </section>
  );
}

export function RequirementsView({
  scenario,
  problems,
}: ViewProps & { problems: Problem[] }): ReactNode {
  const { requirements = [] } = scenario;
  const starters: Requirement[] = [
    { kind: 'coverage', fold: 1, timePct: 99.9, areaPct: 100 },
    ...BOUNDS.map(({ kind, key, starter }) =>
      requirementSchema.parse({ kind, [key]: starter(scenario) }),
    ),
  ];
  return (
    <>
      <div className="toolbar">
        <Menu position="bottom-start">
          <Menu.Target>
            <Button
              variant="light"
              leftSection={<IconPlus size={14} />}
              disabled={requirements.length >= LIMITS.requirements}
            >
              Add a requirement
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            {starters.map((starter) => (
              <Menu.Item
                key={starter.kind}
                onClick={() => editRequirements((all) => [...all, starter])}
              >
                {formOf(starter).label}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
        <p className="caption">
          They are saved with the scenario, and every search must meet them.
        </p>
      </div>
      {requirements.map((requirement, at) => (
        <RequirementCard key={at} requirement={requirement} at={at} problems={problems} />
      ))}
      {requirements.length > 0 && <Verdicts scenario={scenario} />}
    </>
  );
}
