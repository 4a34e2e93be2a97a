import { Button, Textarea } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { slotDots } from '../../app/analyses/geometry';
import { FIELDS } from '../../app/basics/fields';
import { formatNumber } from '../../app/basics/format';
import { range, wrapLongitudeDeg } from '../../app/basics/maths';
import { quote } from '../../app/basics/validation';
import { mapFigure } from '../../app/charts/map';
import { WORLD } from '../../app/charts/mapView';
import type { GroundPoint } from '../../app/coverage/grid';
import { serviceSitesOf, withSites } from '../../app/coverage/serviceArea';
import type { SlotMarks } from '../../app/results';
import { isChain } from '../../app/shells/chain';
import type { Named } from '../../app/shells/figures';
import { kindOf, type GivenPattern } from '../../app/shells/kinds';
import { activePatterns, type Entry } from '../../app/shells/shells';
import { filledOf, slotsOf, withFilled, withSlots } from '../../app/shells/slots';
import { GRID_COLUMNS, meritColumns } from '../../app/tables/coverage';
import type { ViewProps } from '../analyses/settings';
import { ChoiceField } from '../components/ChoiceField';
import { LiveResult } from '../components/LiveResult';
import { MapChart } from '../components/MapChart';
import { NumberField } from '../components/NumberField';
import { Tiles } from '../components/Tiles';
import { useTypedValue, type Reading } from '../components/useTypedValue';
import { timeSteppedRemedy } from '../coverage/timeSteppedRemedy';
import { editShell } from '../editor/shellActions';
import { useLive } from '../state/useLive';
import { FewestSlots } from './FewestSlots';

/** A filled slot within this many degrees of a click is the one that is meant. */
const GRAB_DEG = 2.5;

function slotNear({ places, filled }: SlotMarks, { latDeg, lonDeg }: GroundPoint): number {
  const awayDeg = (slot: number): number =>
    Math.hypot(wrapLongitudeDeg(places[2 * slot] - lonDeg), places[2 * slot + 1] - latDeg);
  const nearest = (slots: number[]): number =>
    slots.reduce((best, slot) => (awayDeg(slot) < awayDeg(best) ? slot : best));
  return awayDeg(nearest(filled)) < GRAB_DEG ? nearest(filled) : nearest(range(places.length / 2));
}

function readSlots(text: string, slots: number): Reading<string> {
  const words = text.split(/[\s,;]+/).filter(Boolean);
  const wrong = words.find((word) => !/^\d+$/.test(word) || Number(word) >= slots);
  if (!words.length) return { error: 'Fill at least one slot.' };
  if (wrong) return { error: `Give slots from 0 to ${slots - 1}, not ${quote(wrong)}.` };
  return { value: [...new Set(words.map(Number))].sort((a, b) => a - b).join(' ') };
}

function SlotMap({
  scenario,
  index,
  name,
  onFlip,
}: ViewProps & Named & { onFlip: (slot: number) => void }): ReactNode {
  const live = useLive('Placing slots', 'design.slots', { scenario, index });
  const { data } = live;
  const sites = serviceSitesOf(withSites(scenario));
  const figure = useMemo(
    () =>
      data &&
      mapFigure({
        title: `Slots of ${name} at the epoch`,
        caption: `Coloured dots are filled slots.${sites?.length === 1 ? ` The diamond is ${sites[0].name}.` : ''}`,
        extent: WORLD,
        overlays: [{ lines: data.track, colourIndex: index, width: 0.7 }],
        dots: slotDots(data, index),
        flag: sites?.length === 1 ? { ...sites[0], label: '' } : undefined,
      }),
    [data, name, index, sites],
  );
  return (
    <LiveResult live={live}>
      {(marks) => <MapChart figure={figure!} onPoint={(place) => onFlip(slotNear(marks, place))} />}
    </LiveResult>
  );
}

function Service({ scenario }: ViewProps): ReactNode {
  const live = useLive('Computing the slots’ coverage', 'coverage.map', {
    scenario,
    metric: 'availabilityPct',
    isPreview: true,
  });
  const columns = [
    GRID_COLUMNS[0],
    ...meritColumns(['availabilityPct', 'continuousAreaPct', 'meanFold']),
  ];
  return (
    <LiveResult live={live} remedy={timeSteppedRemedy}>
      {({ satellites, overall }) => (
        <Tiles label="Service" columns={columns} values={{ satellites, ...overall }} />
      )}
    </LiveResult>
  );
}

function ShellSlots({
  scenario,
  entry: { shell, index, name },
}: ViewProps & { entry: Entry<GivenPattern> }): ReactNode {
  const [slots, filled] = [slotsOf(shell), filledOf(shell)];
  const [wanted, setWanted] = useState<number>();
  const fill = (places: number[], gesture?: string): void => {
    if (places.length) editShell(index, withFilled(shell, slots, places), gesture);
  };
  const typed = useTypedValue(
    'Filled slots',
    filled.join(' '),
    (text) => fill(text.split(' ').map(Number), 'filled'),
    String,
    (text) => readSlots(text, slots),
  );
  const step = kindOf(shell).countStep(shell);
  const relay = (): void => {
    editShell(index, withSlots(shell, step * Math.ceil(wanted! / step)));
    setWanted(undefined);
  };
  return (
    <>
      <div className="toolbar">
        <NumberField field={FIELDS.slots} value={wanted ?? slots} onChange={setWanted} />
        {wanted !== undefined && wanted !== slots && (
          <Button onClick={relay}>Move to the nearest of {formatNumber(wanted)} slots</Button>
        )}
        {shell.slots && (
          <Button
            variant="default"
            onClick={() =>
              editShell(
                index,
                kindOf(shell).mended({ ...shell, slots: undefined, filled: undefined }),
              )
            }
          >
            Space evenly
          </Button>
        )}
        <span>Click a slot on the map to fill or empty it.</span>
      </div>
      <SlotMap
        scenario={scenario}
        index={index}
        name={name}
        onFlip={(slot) =>
          fill(filled.includes(slot) ? filled.filter((other) => other !== slot) : [...filled, slot])
        }
      />
      <Textarea
        size="xs"
        rows={3}
        label={`Filled slots, counting from 0${isChain(shell) ? '' : ', plane by plane'}`}
        {...typed.inputProps}
        error={typed.error}
      />
    </>
  );
}

export function SlotsView({ scenario }: ViewProps): ReactNode {
  const entries = activePatterns(scenario.shells);
  const [chosen, setChosen] = useState<string>();
  const entry =
    entries.find(({ index }) => String(index) === chosen) ??
    entries.find(({ shell }) => shell.slots) ??
    entries.at(0);
  if (!entry) return <p className="prose">Switch on a chain or a Walker shell to see its slots.</p>;
  return (
    <>
      <Service scenario={scenario} />
      {entries.some(({ shell }) => isChain(shell)) && <FewestSlots scenario={scenario} />}
      {entries.length > 1 && (
        <div className="toolbar">
          <ChoiceField
            isWide
            label="Shell"
            help="The shell whose slots are shown."
            value={String(entry.index)}
            choices={Object.fromEntries(entries.map(({ index, name }) => [index, name]))}
            onChange={setChosen}
          />
        </div>
      )}
      <ShellSlots key={entry.index} scenario={scenario} entry={entry} />
    </>
  );
}
