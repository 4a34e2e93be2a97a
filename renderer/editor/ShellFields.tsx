import { useState, type ReactNode } from 'react';
import type { Problem } from '../../app/errors';
import { formatNumber, formatShort } from '../../app/format';
import type { ShellFigures } from '../../app/results';
import { FIELDS } from '../../app/scenario/fields';
import { LIMITS } from '../../app/scenario/limits';
import type { Chain, DesignedShell, Shell, Walker } from '../../app/scenario/schema';
import { ChoiceField } from '../components/ChoiceField';
import { MoreFields } from '../components/MoreFields';
import { NumberField, type SliderRange } from '../components/NumberField';
import { useEditor } from '../state/editor';
import { errorAt } from './problems';
import { editShell } from './shellActions';

export interface ShellProps<Kind extends Shell = Shell> {
  shell: Kind;
  index: number;
  figures?: ShellFigures;
  problems: Problem[];
}

/** The fields that every kind of shell has, for each kind to place. */
interface Slots {
  beam: ReactNode;
  name: ReactNode;
}

type NumberKey<Kind> = keyof Kind & keyof typeof FIELDS;

interface Binding<Value> {
  field: (typeof FIELDS)[keyof typeof FIELDS];
  value: Value;
  error?: string;
  onChange: (value: Value) => void;
}

/** Ties a number field to a key of the shell. `also` changes with it. */
function bind<Kind extends Shell, Key extends NumberKey<Kind>>(
  { shell, index, problems }: ShellProps<Kind>,
  key: Key,
  also?: Partial<Shell>,
): Binding<Kind[Key]> {
  return {
    field: FIELDS[key],
    value: shell[key],
    error: errorAt(problems, key),
    onChange: (value) => editShell(index, { ...also, [key]: value }, key),
  };
}

const INCLINATIONS: SliderRange = { min: 0, max: 180 };

/** Up to about twice the count. The range holds still during a drag. */
function useCountRange(satellites: number, step: number): SliderRange {
  const [anchor, setAnchor] = useState(satellites);
  const isDragging = useEditor((editor) => editor.isDragging);
  if (!isDragging && (satellites > 1.8 * anchor || satellites < 0.2 * anchor))
    setAnchor(satellites);
  const steps = Math.min(
    Math.floor(LIMITS.satellites / step),
    Math.max(10, Math.ceil((2 * anchor) / step)),
  );
  return { min: step, max: steps * step, step };
}

function describeSeparation(figures?: ShellFigures): string | undefined {
  const km = figures?.minSeparationKm;
  return km === undefined ? undefined : `closest approach ${formatNumber(km, 1)} km`;
}

/** The pattern repeats every `periodDeg` of node longitude, so the slider spans the period it is in. */
function NodeField({
  periodDeg,
  ...props
}: ShellProps<DesignedShell> & { periodDeg: number }): ReactNode {
  const min = Math.min(
    360 - periodDeg,
    Math.floor(props.shell.nodeLongitudeDeg / periodDeg) * periodDeg,
  );
  const step = periodDeg > 60 ? 0.5 : periodDeg > 2 ? 0.01 : 0.001;
  const [first, last] = [Math.ceil(min / step), Math.ceil((min + periodDeg) / step) - 1];
  const slider = {
    min: Number((first * step).toFixed(3)),
    max: Number((last * step).toFixed(3)),
    step,
  };
  return <NumberField {...bind(props, 'nodeLongitudeDeg')} slider={slider} />;
}

export function ChainFields({ beam, name, ...props }: ShellProps<Chain> & Slots): ReactNode {
  const { shell, figures } = props;
  const repeatKm = figures?.repeatAltitudeKm;
  const offsetKm = Math.abs((shell.altitudeKm ?? NaN) - (repeatKm ?? NaN));
  // A chain that was on its track stays on it when its orbit changes.
  const followsTrack = offsetKm <= LIMITS.onTrackWithinKm ? { altitudeKm: undefined } : {};
  const drift = figures?.trackDriftDegPerDay
    ? `track drifts ${formatShort(figures.trackDriftDegPerDay)}°/day`
    : undefined;
  return (
    <>
      <NumberField
        {...bind(props, 'inclinationDeg', followsTrack)}
        slider={INCLINATIONS}
        note={repeatKm && `repeats at ${formatNumber(repeatKm, 2)} km mean altitude`}
      />
      <NumberField
        {...bind(props, 'satellites')}
        slider={useCountRange(shell.satellites, 1)}
        note={describeSeparation(figures)}
      />
      <NodeField {...props} periodDeg={360 / shell.revolutions} />
      {beam}
      <MoreFields
        label={`Cycle ${shell.revolutions}/${shell.days}, altitude, phase, name`}
        hasError={Boolean(errorAt(props.problems, 'revolutions'))}
      >
        <NumberField {...bind(props, 'revolutions', followsTrack)} />
        <NumberField {...bind(props, 'days', followsTrack)} />
        <NumberField {...bind(props, 'altitudeKm')} blank="repeat" note={drift} />
        <NumberField {...bind(props, 'phaseDeg')} />
        {name}
      </MoreFields>
    </>
  );
}

export function WalkerFields({ beam, name, ...props }: ShellProps<Walker> & Slots): ReactNode {
  const { shell, index, figures } = props;
  return (
    <>
      <NumberField {...bind(props, 'inclinationDeg')} slider={INCLINATIONS} />
      <NumberField
        {...bind(props, 'altitudeKm')}
        note={figures && `node turns ${formatNumber(figures.nodalRateDegPerDay, 3)}°/day`}
      />
      <NumberField
        {...bind(props, 'satellites')}
        slider={useCountRange(shell.satellites, shell.planes)}
      />
      <NumberField
        {...bind(props, 'planes')}
        note={figures && `${formatNumber(shell.satellites / shell.planes)} in each plane`}
      />
      <NumberField {...bind(props, 'phasing')} note={describeSeparation(figures)} />
      {beam}
      <MoreFields label="Pattern, node, phase, name" hasError={false}>
        <ChoiceField
          label="Pattern"
          help="Delta spreads the nodes over 360°, and star over 180°."
          value={shell.pattern}
          choices={{ delta: 'Delta', star: 'Star' }}
          onChange={(pattern) => editShell(index, { pattern })}
        />
        <NumberField {...bind(props, 'planeSpacingDeg')} blank="even" />
        <NodeField {...props} periodDeg={shell.pattern === 'star' ? 360 : 360 / shell.planes} />
        <NumberField {...bind(props, 'phaseDeg')} />
        {name}
      </MoreFields>
    </>
  );
}
