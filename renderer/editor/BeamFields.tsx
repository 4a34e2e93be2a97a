import { Alert, Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Problem } from '../../app/basics/errors';
import { FIELDS } from '../../app/basics/fields';
import { formatShort } from '../../app/basics/format';
import { beamSketch } from '../../app/charts/sketches';
import { edgeLimit, type Beam } from '../../app/shells/beam';
import { BEAM_WIDTHS, beamConversion } from '../../app/shells/beamWidth';
import type { RepeatCycle } from '../../app/shells/chain';
import type { Shell } from '../../app/shells/kinds';
import type { ShellFigures } from '../../app/shells/shells';
import { AvoidanceField } from '../components/AvoidanceField';
import { ChoiceField } from '../components/ChoiceField';
import { NumberField } from '../components/NumberField';
import { SketchImage } from '../components/SketchImage';
import { updateSession, useSession } from '../state/session';
import { errorAt } from './problems';
import { editShell } from './shellActions';

export interface ShellProps {
  shell: Shell;
  index: number;
  figures?: ShellFigures;
  problems: Problem[];
  cycles?: RepeatCycle[];
}

export function BeamFields({ shell: { beam }, index, figures, problems }: ShellProps): ReactNode {
  const set = (key: keyof Beam, value?: number): void =>
    editShell(index, { beam: { ...beam, [key]: value } }, key);
  const chosen = useSession((session) => session.beamWidth);
  const width = figures || chosen !== 'swath' ? chosen : 'nadir';
  const { field, shown, stored } = beamConversion(width, figures?.altitudeKm ?? 0);
  const binds = edgeLimit(beam, figures?.minElevationDeg);
  const edge =
    figures &&
    `${formatShort(figures.minElevationDeg, 1)}° elevation${figures.eccentricity ? ' at apogee' : ''}`;
  return (
    <>
      <NumberField
        field={FIELDS.minElevationDeg}
        value={beam.minElevationDeg}
        onChange={(value) => set('minElevationDeg', value)}
        blank="no limit"
        slider={{ min: 0, max: 85 }}
        error={errorAt(problems, 'beam') && 'Give a minimum elevation, a nadir angle or both.'}
      />
      {binds === 'nadirAngleDeg' && width === 'nadir' && (
        <Alert color="orange" p={8} role="status">
          <p>
            The nadir angle is the tighter limit: it ends the beam at {edge}, so this mask is never
            reached.
          </p>
          <Button mt={6} size="compact-xs" onClick={() => set('nadirAngleDeg', undefined)}>
            Use the mask alone
          </Button>
        </Alert>
      )}
      <ChoiceField
        label="Beam given as"
        help="A half-angle from nadir, the whole field of view, or the width of the swath on the ground."
        value={width}
        choices={BEAM_WIDTHS}
        onChange={(beamWidth) => updateSession({ beamWidth })}
      />
      <NumberField
        key={width}
        field={field}
        value={beam.nadirAngleDeg && shown(beam.nadirAngleDeg)}
        onChange={(value) => set('nadirAngleDeg', value && stored(value))}
        blank="no limit"
        slider={width === 'nadir' ? { min: 1, max: 90 } : undefined}
        note={
          binds === 'minElevationDeg'
            ? 'no effect: the minimum elevation is tighter'
            : (beam.minElevationDeg === undefined || width !== 'nadir') &&
              beam.nadirAngleDeg &&
              edge &&
              `ends the beam at ${edge}`
        }
      />
      <AvoidanceField
        value={beam.gsoAvoidanceDeg}
        onChange={(value) => set('gsoAvoidanceDeg', value)}
      />
      {figures && (
        <SketchImage label="The beam, to scale" sketch={beamSketch(figures)} colourIndex={index} />
      )}
    </>
  );
}
