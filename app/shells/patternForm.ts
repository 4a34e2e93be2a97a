import { FIELDS } from '../basics/fields';
import { formatNumber } from '../basics/format';
import { describePerigee, type Figures } from './figures';
import type { Change, Conversion, FormEntry, SliderRange } from './form';
import { NO_NODE, NODE_FORMS, NODE_KEYS, nodeKeyOf, type GivenOrbit } from './orbit';
import type { Slotted } from './slots';

type PatternFields = GivenOrbit & Slotted;

const INCLINATIONS: SliderRange = { min: 0, max: 180 };
/** The usual time for imaging: shadows show relief, and clouds have not yet built up. */
const USUAL_LOCAL_TIME_H = 10.5;

export function describeSeparation(figures?: Figures): string | undefined {
  const km = figures?.minSeparationKm;
  return km === undefined ? undefined : `closest approach ${formatNumber(km, 1)} km`;
}

export function describeApsides(figures?: Figures): string | undefined {
  return figures?.perigeeKm === undefined
    ? undefined
    : `perigee ${formatNumber(figures.perigeeKm)} km, apogee ${formatNumber(figures.apogeeKm!)} km`;
}

/** A pattern repeats every `periodDeg` of node longitude, so the slider spans the period it is in. */
function nodeSlider(nodeLongitudeDeg: number, periodDeg: number): SliderRange {
  const min = Math.min(360 - periodDeg, Math.floor(nodeLongitudeDeg / periodDeg) * periodDeg);
  const step = periodDeg > 60 ? 0.5 : periodDeg > 2 ? 0.01 : 0.001;
  const [first, last] = [Math.ceil(min / step), Math.ceil((min + periodDeg) / step) - 1];
  return { min: Number((first * step).toFixed(3)), max: Number((last * step).toFixed(3)), step };
}

/** The inclination, or the switch that solves it. `also` changes with either. */
export function inclinationEntries(
  shell: PatternFields,
  figures: Figures | undefined,
  { also, note }: { also?: Change; note?: string } = {},
): FormEntry[] {
  const { sunSynchronous = false, nodeLocalTimeH = USUAL_LOCAL_TIME_H } = shell;
  const solvedDeg = figures ? Number(figures.inclinationDeg.toFixed(2)) : 98;
  const toggle: FormEntry = {
    label: 'Sun-synchronous',
    help: 'Solves the inclination at which the orbit keeps its local time all year.',
    isOn: sunSynchronous,
    flipped: {
      ...also,
      ...(sunSynchronous
        ? { sunSynchronous: undefined, inclinationDeg: solvedDeg }
        : { sunSynchronous: true, inclinationDeg: undefined, ...NO_NODE, nodeLocalTimeH }),
    },
    note:
      sunSynchronous && figures
        ? [`inclination ${solvedDeg}°`, note ?? []].flat().join(', ')
        : undefined,
  };
  return sunSynchronous
    ? [toggle]
    : [{ key: 'inclinationDeg', also, slider: INCLINATIONS, note }, toggle];
}

export function countEntry(shell: PatternFields, note?: string): FormEntry {
  return shell.slots === undefined
    ? { key: 'satellites', slider: 'count', note }
    : {
        topic: 'slots',
        label: `${formatNumber(shell.satellites)} of ${formatNumber(shell.slots)} slots filled`,
        note,
      };
}

function localTimeOf(label: string, heading: string, laterH: number): Conversion {
  const moved = (hours: number): number =>
    laterH ? Number(((hours + laterH) % 24).toFixed(9)) : hours;
  const help = `Mean local time at which the first orbit crosses the equator ${heading}, such as 10:30 or 10.5.`;
  return { field: { ...FIELDS.nodeLocalTimeH, label, help }, shown: moved, stored: moved };
}

const LOCAL_TIMES = [
  localTimeOf('Ascending (LTAN)', 'northward', 0),
  localTimeOf('Descending (LTDN)', 'southward', 12),
];

/** A local time may be typed for either node. */
export function nodeEntries(shell: PatternFields, periodDeg: number): FormEntry[] {
  const [key, { nodeLongitudeDeg }] = [nodeKeyOf(shell), shell];
  if (key === 'nodeLocalTimeH') return LOCAL_TIMES.map((as) => ({ key, as }));
  return [
    {
      key,
      slider: nodeLongitudeDeg === undefined ? undefined : nodeSlider(nodeLongitudeDeg, periodDeg),
    },
  ];
}

/** The node stays where it is when it is given in another way. */
export function nodeFormEntry(shell: PatternFields, figures?: Figures): FormEntry {
  return {
    label: 'Node given as',
    help: 'The ascending node’s longitude at the epoch, its right ascension (RAAN), or its mean local time.',
    value: nodeKeyOf(shell),
    choices: NODE_FORMS,
    changes: Object.fromEntries(
      NODE_KEYS.map((key) => [
        key,
        { ...NO_NODE, [key]: Number((figures?.[key] ?? 0).toFixed(6)) },
      ]),
    ),
  };
}

export function eccentricityEntries(
  { eccentricity }: PatternFields,
  figures?: Figures,
  also?: Change,
): FormEntry[] {
  const rate = figures?.perigeeRateDegPerDay;
  const perigee = {
    key: 'perigeeDeg',
    blank: '0',
    note: rate === undefined ? undefined : describePerigee(rate),
  } as const;
  return [
    { key: 'eccentricity', blank: 'circle', also, note: describeApsides(figures) },
    ...(eccentricity ? [perigee] : []),
  ];
}
