import { Button, Input, NativeSelect, Pagination } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Problem } from '../../app/basics/errors';
import { accepts, FIELDS, type NumberField } from '../../app/basics/fields';
import { LIMITS } from '../../app/basics/limits';
import { modulo } from '../../app/basics/maths';
import type { FieldKey } from '../../app/shells/kind';
import { isList, type ListedOrbit, type OrbitList } from '../../app/shells/list';
import { NO_NODE, NODE_FORMS, NODE_KEYS, nodeKeyOf, type NodeKey } from '../../app/shells/orbit';
import { shellName, type Entry } from '../../app/shells/shells';
import type { Column } from '../../app/tables/table';
import type { ViewProps } from '../analyses/settings';
import { FieldError } from '../components/FieldRow';
import { IconButton } from '../components/IconButton';
import { Info } from '../components/Info';
import { Swatch } from '../components/Swatch';
import { Tiles } from '../components/Tiles';
import { readNumber, showNumber } from '../components/typedNumber';
import { useTypedValue } from '../components/useTypedValue';
import { errorAt, within } from '../editor/problems';
import { editShell } from '../editor/shellActions';
const ROWS_PER_PAGE = 25;

interface CellProps {
  field: NumberField;
  label: string;
  value?: number;
  blank?: string;
  isWrong: boolean;
  onChange: (value?: number) => void;
}

function NumberCell({ field, label, value, blank, isWrong, onChange }: CellProps): ReactNode {
  const { error, inputProps } = useTypedValue(
    label,
    value,
    onChange,
    (shown) => showNumber(shown, field),
    (text) => readNumber(text, field, blank !== undefined),
  );
  return (
    <td>
      <Input
        {...inputProps}
        className="number-input"
        size="xs"
        autoComplete="off"
        aria-label={label}
        placeholder={blank}
        error={Boolean(error) || isWrong}
      />
      {error && <FieldError>{error}</FieldError>}
    </td>
  );
}

interface RowProps {
  orbit: ListedOrbit;
  number: number;
  problems: Problem[];
  onChange: (change: Partial<ListedOrbit>, gesture: string) => void;
  onRemove?: () => void;
}

function OrbitRow({ orbit, number, problems, onChange, onRemove }: RowProps): ReactNode {
  const nodeKey = nodeKeyOf(orbit);
  const cell = (key: keyof ListedOrbit & FieldKey, blank?: string): ReactNode => (
    <NumberCell
      field={FIELDS[key]}
      label={`${FIELDS[key].label} of orbit ${number}`}
      value={orbit[key]}
      blank={blank}
      isWrong={Boolean(errorAt(problems, key))}
      onChange={(value) =>
        onChange(
          {
            [key]: value,
            ...(key === 'inclinationDeg' && { sunSynchronous: value === undefined || undefined }),
          },
          key,
        )
      }
    />
  );
  // The number stays, as one who has just typed it is saying what it means.
  const setNodeKey = (key: NodeKey): void =>
    onChange(
      { ...NO_NODE, [key]: accepts(FIELDS[key], orbit[nodeKey]!) ? orbit[nodeKey] : 0 },
      'node form',
    );
  return (
    <>
      <tr>
        <td>
          <Input
            size="xs"
            aria-label={`Name of orbit ${number}`}
            placeholder={String(number)}
            maxLength={LIMITS.nameLength}
            value={orbit.name ?? ''}
            onChange={({ target }) => onChange({ name: target.value || undefined }, 'name')}
          />
        </td>
        {cell('altitudeKm')}
        {cell('inclinationDeg', 'sun-sync')}
        {cell('eccentricity', '0')}
        {cell('perigeeDeg', '0')}
        <td>
          <NativeSelect
            aria-label={`Node of orbit ${number} given as`}
            data={NODE_KEYS.map((value) => ({ value, label: NODE_FORMS[value] }))}
            value={nodeKey}
            onChange={({ target }) => setNodeKey(target.value as NodeKey)}
          />
        </td>
        {cell(nodeKey)}
        {cell('phaseDeg')}
        <td>
          <IconButton
            label={`Remove orbit ${number}`}
            icon={IconX}
            disabled={!onRemove}
            onClick={onRemove}
          />
        </td>
      </tr>
      {problems.length > 0 && (
        <tr>
          <td colSpan={9}>
            <FieldError>
              {FIELDS[problems[0].path[0] as FieldKey].label}: {problems[0].message}
            </FieldError>
          </td>
        </tr>
      )}
    </>
  );
}

const HEADINGS = [
  'Name',
  'Mean altitude (km)',
  'Inclination (°)',
  'Eccentricity',
  'Arg. of perigee (°)',
  'Node given as',
  'Node (°\u00a0or\u00a0h:mm)',
  'Arg. of latitude (°)',
];

const ELEMENTS_HELP =
  'These are mean elements at the epoch. The argument of latitude is the argument of perigee plus the mean anomaly. Leave the inclination empty for a sun-synchronous orbit.';

const SUMMARY: Column[] = [
  { key: 'satellites', label: 'Satellites', format: 0 },
  { key: 'lowestKm', label: 'Lowest mean altitude', unit: 'km', format: 1 },
  { key: 'highestKm', label: 'Highest mean altitude', unit: 'km', format: 1 },
];

function summaryOf({ orbits }: OrbitList): Record<string, number> {
  const altitudesKm = orbits.map(({ altitudeKm }) => altitudeKm);
  return {
    satellites: orbits.length,
    lowestKm: Math.min(...altitudesKm),
    highestKm: Math.max(...altitudesKm),
  };
}

function OrbitTable({
  entry: { shell, index, name },
  problems,
}: {
  entry: Entry<OrbitList>;
  problems: Problem[];
}): ReactNode {
  const { orbits } = shell;
  const [wantedPage, setPage] = useState(1);
  const pages = Math.ceil(orbits.length / ROWS_PER_PAGE);
  const first = (Math.min(wantedPage, pages) - 1) * ROWS_PER_PAGE;
  const add = (): void => {
    const last = orbits[orbits.length - 1];
    editShell(index, {
      orbits: [...orbits, { ...last, name: undefined, phaseDeg: modulo(last.phaseDeg + 30, 360) }],
    });
    setPage(Infinity);
  };
  return (
    <section className="card" aria-label={`Orbits of ${name}`}>
      <h2>
        <Swatch index={index} />
        Orbits of {name}
        <Info about={`Orbits of ${name}`} texts={[ELEMENTS_HELP]} />
      </h2>
      <Tiles isMinor label={`Summary of ${name}`} columns={SUMMARY} values={summaryOf(shell)} />
      <div className="table-scroll">
        <table className="orbits">
          <thead>
            <tr>
              {HEADINGS.map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {orbits.slice(first, first + ROWS_PER_PAGE).map((orbit, row) => (
              <OrbitRow
                key={first + row}
                orbit={orbit}
                number={first + row + 1}
                problems={within(problems, 'orbits', first + row)}
                onChange={(change, key) =>
                  editShell(
                    index,
                    { orbits: orbits.with(first + row, { ...orbit, ...change }) },
                    `${first + row} ${key}`,
                  )
                }
                onRemove={
                  orbits.length > 1
                    ? () => editShell(index, { orbits: orbits.toSpliced(first + row, 1) })
                    : undefined
                }
              />
            ))}
          </tbody>
        </table>
      </div>
      <div className="toolbar">
        <Button
          variant="light"
          leftSection={<IconPlus size={14} />}
          disabled={orbits.length >= LIMITS.listedOrbits}
          onClick={add}
        >
          Add an orbit
        </Button>
        <Pagination total={pages} value={Math.min(wantedPage, pages)} onChange={setPage} />
      </div>
    </section>
  );
}

export function OrbitsView({ scenario, problems }: ViewProps & { problems: Problem[] }): ReactNode {
  return scenario.shells.map(
    (shell, index) =>
      isList(shell) && (
        <OrbitTable
          key={index}
          entry={{ shell, index, name: shellName(shell, index) }}
          problems={within(problems, 'shells', index)}
        />
      ),
  );
}
