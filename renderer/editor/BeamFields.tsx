import type { ReactNode } from 'react';
import type { Problem } from '../../app/basics/errors';
import { FIELDS } from '../../app/basics/fields';
import { beamSketch } from '../../app/charts/sketches';
import type { Beam } from '../../app/shells/beam';
import type { Shell } from '../../app/shells/kinds';
import type { ShellFigures } from '../../app/shells/shells';
import { NumberField } from '../components/NumberField';
import { SketchImage } from '../components/SketchImage';
import { errorAt } from './problems';
import { editShell } from './shellActions';

export interface ShellProps {
  shell: Shell;
  index: number;
  figures?: ShellFigures;
  problems: Problem[];
}

export function BeamFields({ shell: { beam }, index, figures, problems }: ShellProps): ReactNode {
  const set =
    (key: keyof Beam) =>
    (value?: number): void =>
      editShell(index, { beam: { ...beam, [key]: value } }, key);
  return (
    <>
      <NumberField
        field={FIELDS.nadirAngleDeg}
        value={beam.nadirAngleDeg}
        onChange={set('nadirAngleDeg')}
        blank="no limit"
        slider={{ min: 1, max: 90 }}
      />
      <NumberField
        field={FIELDS.minElevationDeg}
        value={beam.minElevationDeg}
        onChange={set('minElevationDeg')}
        blank="no limit"
        slider={{ min: 0, max: 85 }}
        error={errorAt(problems, 'beam') && 'Give a nadir angle, a minimum elevation or both.'}
      />
      {figures && (
        <SketchImage label="The beam, to scale" sketch={beamSketch(figures)} colourIndex={index} />
      )}
    </>
  );
}
