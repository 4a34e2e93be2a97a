import { formatShort } from '../basics/format';
import { numberSetting, type ValuesOf } from './unit';

/** What several analyses ask about one satellite. */
export const DRAG_SETTINGS = {
  massKg: numberSetting({
    label: 'Mass',
    unit: 'kg',
    min: 0.01,
    max: 1e6,
    default: 260,
    help: 'Mass of one satellite.',
  }),
  areaM2: numberSetting({
    label: 'Area',
    unit: 'm²',
    min: 0.0001,
    max: 1e5,
    step: 0.5,
    default: 4,
    help: 'The drag area: the cross-section normal to the velocity.',
  }),
  dragCoefficient: numberSetting({
    label: 'Drag coefficient',
    unit: '',
    min: 0.1,
    max: 10,
    step: 0.1,
    default: 2.2,
    help: 'About 2.2 for a compact body in free molecular flow.',
  }),
};

export const APPROACH_SETTINGS = {
  warnBelowKm: numberSetting({
    label: 'Required separation',
    unit: 'km',
    min: 0,
    max: 10_000,
    default: 10,
    help: 'The minimum distance between two satellites. A closer approach gets a warning.',
  }),
};

export type DragSettings = ValuesOf<typeof DRAG_SETTINGS>;

export function describeSatellite({ massKg, areaM2, dragCoefficient }: DragSettings): string {
  return `${formatShort(massKg)} kg, ${formatShort(areaM2)} m² and a drag coefficient of ${formatShort(dragCoefficient)}`;
}
