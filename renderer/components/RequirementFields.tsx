import { Button, Menu } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import type { Problem } from '../../app/basics/errors';
import type { NumberField as Field } from '../../app/basics/fields';
import { LIMITS } from '../../app/basics/limits';
import { groupedBy } from '../../app/basics/maths';
import type { Sources } from '../../app/figures/figure';
import { sourceOf } from '../../app/requirements/missions';
import {
  boundOfRequirement,
  BOUNDS,
  changedRequirement,
  needsProof,
  REQUIREMENT_FIELDS,
  requirementSchema,
  type Requirement,
} from '../../app/requirements/requirements';
import type { Scenario } from '../../app/scenario/schema';
import { errorAt } from '../editor/problems';
import { NumberField } from './NumberField';

export function requirementTitle(requirement: Requirement): string {
  return requirement.kind === 'coverage' ? 'Coverage' : boundOfRequirement(requirement).title;
}

function fieldsOf(requirement: Requirement): [string, Field][] {
  if (requirement.kind !== 'coverage') {
    const { key, field, terms = {} } = boundOfRequirement(requirement);
    return [[key, field], ...Object.entries(terms)];
  }
  const keys = ['fold', 'timePct', 'areaPct', 'failedPct', 'southDeg', 'northDeg'] as const;
  const shown = needsProof(requirement) ? [...keys, 'leastMarginKm' as const] : keys;
  return shown.map((key) => [key, REQUIREMENT_FIELDS[key]]);
}

function blankOf(key: string): string | undefined {
  if (key === 'byStage') return 'last stage';
  if (key === 'leastMarginKm' || key === 'failedPct') return '0';
  return key.endsWith('Deg') ? 'no limit' : undefined;
}

interface Props {
  requirement: Requirement;
  /** Its place among the scenario's. */
  at: number;
  problems: Problem[];
  /** In place of its limit's own label. */
  label?: string;
  /** It is what a search is for, and so holds at the end. */
  isMission?: boolean;
  onChange: (changed: Requirement, gesture: string) => void;
}

export function RequirementFields({
  requirement,
  at,
  problems,
  label,
  isMission,
  onChange,
}: Props): ReactNode {
  const changed = (key: string, value?: number): Requirement =>
    requirement.kind === 'coverage'
      ? changedRequirement(requirement, { [key]: value })
      : { ...requirement, [key]: value };
  const fields = fieldsOf(requirement);
  if (!isMission || requirement.byStage) fields.push(['byStage', REQUIREMENT_FIELDS.byStage]);
  return fields.map(([key, field], place) => (
    <NumberField
      key={key}
      field={label && !place ? { ...field, label } : field}
      value={(requirement as unknown as Record<string, number>)[key]}
      blank={blankOf(key)}
      error={errorAt(problems, 'requirements', at, key)}
      onChange={(value?: number) => onChange(changed(key, value), `requirement ${at} ${key}`)}
    />
  ));
}

const GROUPS: Record<keyof Sources, string> = {
  coverage: 'Coverage and revisit',
  proof: 'Coverage and revisit',
  shells: 'The fleet',
  radialGap: 'The fleet',
  sunlight: 'The fleet',
  cost: 'The fleet',
  radio: 'Radio and network',
  capacity: 'Radio and network',
  latency: 'Radio and network',
  dop: 'Navigation',
  delivery: 'Delivery',
};

const groupOf = (one: Requirement): string =>
  GROUPS[(sourceOf(one) ?? 'coverage') as keyof Sources];

export function AddRequirement({
  scenario,
  onAdd,
}: {
  scenario: Scenario;
  onAdd: (requirement: Requirement) => void;
}): ReactNode {
  const starters: Requirement[] = [
    { kind: 'coverage', fold: 1, timePct: 99.9, areaPct: 100 },
    ...BOUNDS.map(({ kind, key, starter }) =>
      requirementSchema.parse({ kind, [key]: starter(scenario) }),
    ),
  ];
  return (
    <Menu position="bottom-start">
      <Menu.Target>
        <Button
          variant="light"
          leftSection={<IconPlus size={14} />}
          disabled={(scenario.requirements?.length ?? 0) >= LIMITS.requirements}
        >
          Add a requirement
        </Button>
      </Menu.Target>
      <Menu.Dropdown className="tall-menu">
        {groupedBy(starters, groupOf).map((own) => (
          <Fragment key={own[0].kind}>
            <Menu.Label>{groupOf(own[0])}</Menu.Label>
            {own.map((starter) => (
              <Menu.Item key={starter.kind} onClick={() => onAdd(starter)}>
                {requirementTitle(starter)}
              </Menu.Item>
            ))}
          </Fragment>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
