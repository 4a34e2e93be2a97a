import { formatDuration, formatShort, timeUnitFor } from '../basics/format';
import { range } from '../basics/maths';
import { meritOf } from '../merits';
import type { Metric } from '../results';
import { headingOf } from '../tables/table';
import type { ChartTheme } from './theme';

/** A value takes the last class whose `from` it reaches. */
export interface ColourClass {
  from: number;
  label: string;
  colour: string;
}

export interface ColourScale {
  title: string;
  classes: ColourClass[];
}

/** No service. No ramp comes near this colour, with or without colour blindness. */
export const NONE_COLOUR = '#d7301f';
// After Cynthia Brewer's YlGnBu, Oranges and Blues schemes, without the pale ends, which look like an empty map.
const SERVICE_RAMP = ['#c5e672', '#7fcd91', '#41b6c4', '#1d91c0', '#225ea8', '#1f2c7c'];
const ORANGES = ['#fdc38a', '#fd8d3c', '#a63603'];
const BLUES = ['#a3cbec', '#5ba3d6', '#08519c'];
const NO_CHANGE_COLOUR = '#dcdddf';
const MOST_CLASSES = 10;
const JUST_ABOVE_ZERO = 1e-30;

export function toRgb(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

function toHex(channels: number[]): string {
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** Navy vanishes on a dark map, so there the blues are brighter, in the same order. Browns stay, or they would near the red of no service. */
export function themedScale(scale: ColourScale, { isDark }: ChartTheme): ColourScale {
  if (!isDark) return scale;
  const brightened = (colour: string): string => {
    const [red, green, blue] = toRgb(colour);
    const luma = (0.299 * red + 0.587 * green + 0.114 * blue) / 255;
    if (blue <= red || luma >= 0.7) return colour;
    const lifted = 0.7 - 0.62 * (0.7 - luma);
    // Part of the lift is white, as blue alone cannot be bright.
    const white = (255 * (lifted - luma)) / 2;
    const gain = (lifted + luma) / (2 * luma);
    return toHex([red, green, blue].map((own) => Math.min(255, Math.round(gain * own + white))));
  };
  return {
    ...scale,
    classes: scale.classes.map((one) => ({ ...one, colour: brightened(one.colour) })),
  };
}

function shade(ramp: string[], index: number, count: number): string {
  const position = count === 1 ? (ramp.length - 1) / 2 : (index / (count - 1)) * (ramp.length - 1);
  const [low, high] = [toRgb(ramp[Math.floor(position)]), toRgb(ramp[Math.ceil(position)])];
  const mixed = low.map((channel, at) =>
    Math.round(channel + (high[at] - channel) * (position % 1)),
  );
  return toHex(mixed);
}

function coloured(ramp: string[], classes: Omit<ColourClass, 'colour'>[]): ColourClass[] {
  return classes.map((one, index) => ({ ...one, colour: shade(ramp, index, classes.length) }));
}

const upwardsOf = (from: number): Omit<ColourClass, 'colour'> => ({ from, label: `${from}+` });

/** The least of 1, 2, 5, 10, … (or their tenths) that is at least `size`. */
export function niceStep(size: number): number {
  const decade = 10 ** Math.floor(Math.log10(size));
  return decade * [1, 2, 5, 10].find((factor) => factor * decade >= size * (1 - 1e-9))!;
}

const NONE: ColourClass = { from: -Infinity, label: '0', colour: NONE_COLOUR };

/** Single folds at the low end, where they matter most, and wider classes above. */
function foldEdges(highest: number): number[] {
  if (highest <= MOST_CLASSES) return range(Math.max(2, Math.floor(highest))).map((at) => at + 1);
  if (highest <= 24) return [1, 2, 3, 4, 5, 6, 8, 10, 13, 16, 20].filter((edge) => edge <= highest);
  const step = niceStep(highest / (MOST_CLASSES - 3));
  const above = range(Math.floor(highest / step)).map((at) => (at + 1) * step);
  return [1, 2, 3, ...above];
}

export function foldScale(title: string, highest: number, isWhole = true): ColourScale {
  const edges = foldEdges(highest);
  const classes = edges.map((from, at) => {
    const last = at + 1 < edges.length ? edges[at + 1] - 1 : Math.floor(highest);
    if (!isWhole) return upwardsOf(from);
    return { from, label: last > from ? `${from}–${last}` : `${from}` };
  });
  const belowOne = isWhole ? [] : [{ from: JUST_ABOVE_ZERO, label: '<1' }];
  return { title, classes: [NONE, ...coloured(SERVICE_RAMP, [...belowOne, ...classes])] };
}

/** Warm below the required fold, and blue from it upward. Maps that span the same required folds give a fold the same blue. */
export function requiredFoldScale(fold: number, lowest = fold, highest = fold): ColourScale {
  const short = { from: 1, label: fold > 2 ? `1–${fold - 1}` : '1', colour: ORANGES[0] };
  const edges = [...new Set([lowest, fold, highest, highest + 1, highest + 2])];
  const met = edges.map((from, at) => {
    const last = (edges[at + 1] ?? Infinity) - 1;
    return {
      from,
      label: last === Infinity ? `${from}+` : last > from ? `${from}–${last}` : `${from}`,
      colour: shade(BLUES, from - lowest, highest + 3 - lowest),
    };
  });
  return {
    title: `Minimum fold (${fold} required)`,
    classes: [NONE, ...(fold > 1 ? [short] : []), ...met.filter(({ from }) => from >= fold)],
  };
}

const FINE_LADDER_PCT = [90, 95, 98, 99, 99.5, 99.8, 99.9, 99.99];

export function availabilityScale(title: string, layers: Float32Array[]): ColourScale {
  const highest = highestOf(layers);
  // Sparse fleets would all fall in the lowest of the usual classes.
  if (highest > 0 && highest < 50) {
    const [first, ...rest] = evenScale(title, 0, highest).classes;
    return { title, classes: [NONE, { ...first, from: JUST_ABOVE_ZERO, label: '>0' }, ...rest] };
  }
  const classes = [
    { from: JUST_ABOVE_ZERO, label: '<50' },
    ...[50, 90, 99, 99.9, 99.99].map((from) => ({ from: from - 1e-5, label: `${from}+` })),
    { from: 100, label: '100' },
  ];
  // So would a small service area that is served nearly alike.
  const lowest = Math.min(
    ...layers.map((values) =>
      values.reduce((least, value) => (value < least ? value : least), 100),
    ),
  );
  const hasEdge = classes.some(({ from }) => from > lowest && from <= highest);
  // With failed satellites, no place is at 100 %, and what lies between the usual classes matters.
  const isNearlyWhole = lowest >= FINE_LADDER_PCT[0] && highest < 100;
  const rungs = FINE_LADDER_PCT.filter(
    (from, at) => from <= highest && (FINE_LADDER_PCT[at + 1] ?? 100) > lowest,
  );
  if (isNearlyWhole && rungs.length > 3)
    return { title, classes: coloured(SERVICE_RAMP, rungs.map(upwardsOf)) };
  if (lowest > 0 && highest - lowest > 1e-3 && (isNearlyWhole || !hasEdge))
    return evenScale(title, lowest, highest);
  return { title, classes: [NONE, ...coloured(SERVICE_RAMP, classes)] };
}

// prettier-ignore
const GAP_LADDER_S = [5, 10, 30, 60, 120, 300, 600, 1200, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400, 172_800, 259_200, 432_000, 604_800, 1_209_600, 2_592_000];
const MOST_GAP_EDGES = 6;

/** Round times between two others: rungs of a ladder if they are far apart, and even steps if not. */
function gapEdgesS(lowS: number, highS: number): number[] {
  const rungs = GAP_LADDER_S.filter((edgeS) => edgeS > lowS && edgeS <= highS);
  if (rungs.length >= 4)
    return rungs.filter(
      (_, at) => (rungs.length - 1 - at) % Math.ceil(rungs.length / MOST_GAP_EDGES) === 0,
    );
  const [, unitS] = timeUnitFor(highS);
  const stepS = unitS * niceStep(Math.max(0.1, (highS - lowS) / unitS / MOST_GAP_EDGES));
  const first = Math.floor(lowS / stepS) + 1;
  return range(Math.max(0, Math.floor(highS / stepS) - first + 1)).map(
    (at) => (first + at) * stepS,
  );
}

/** Fitted to the waits that there are, but for the longest and shortest fiftieth. Only a place that is never served is red. */
export function gapScale(
  title: string,
  layers: Float32Array[],
  windowS: number,
  noWait = 'none',
): ColourScale {
  const neverS = windowS * (1 - 1e-7);
  const waits = new Float32Array(
    layers
      .map((values) => values.filter((waitS) => waitS > 0 && waitS < neverS))
      .flatMap((own) => [...own.filter((_, at) => at % Math.ceil(own.length / 50_000) === 0)]),
  ).sort();
  const [lowS = 0, highS = 0] = [
    waits[Math.floor(waits.length / 50)],
    waits[waits.length - 1 - Math.floor(waits.length / 50)],
  ];
  const edgesS = gapEdgesS(lowS, highS);
  const has = (isOfClass: (waitS: number) => boolean): boolean =>
    layers.some((values) => values.some(isOfClass));
  const classes = [
    ...(has((waitS) => waitS === 0) ? [{ from: -Infinity, label: noWait }] : []),
    {
      from: JUST_ABOVE_ZERO,
      label: edgesS.length
        ? `<${formatDuration(edgesS[0])}`
        : highS
          ? `about ${formatDuration(highS)}`
          : 'some',
    },
    ...edgesS.map((from) => ({ from, label: `${formatDuration(from)}+` })),
  ];
  const neverServed = has((waitS) => waitS >= neverS)
    ? [{ from: neverS, label: 'never', colour: NONE_COLOUR }]
    : [];
  return { title, classes: [...coloured([...SERVICE_RAMP].reverse(), classes), ...neverServed] };
}

export function highestOf(layers: Float32Array[]): number {
  let highest = 0;
  for (const values of layers) {
    for (let at = 0; at < values.length; at++)
      if (Math.abs(values[at]) > highest) highest = Math.abs(values[at]);
  }
  return highest;
}

export function metricScale(metric: Metric, layers: Float32Array[], windowS: number): ColourScale {
  const title = headingOf(meritOf(metric));
  if (metric === 'availabilityPct') return availabilityScale(title, layers);
  if (metric.endsWith('GapS')) return gapScale(title, layers, windowS);
  return foldScale(title, highestOf(layers), metric !== 'meanFold');
}

/** Blue where a change is for the better and orange where it is for the worse. */
export function differenceScale(
  title: string,
  largest: number,
  { isWhole, isLowerBetter }: { isWhole: boolean; isLowerBetter: boolean },
): ColourScale {
  const step = Math.max(isWhole ? 1 : 1e-4, niceStep(Math.max(largest, 1e-4) / 4));
  const isSingle = isWhole && step === 1;
  const sizes = range(Math.max(1, Math.ceil(largest / step))).map((at) => (at + 1) * step);
  const tiny = 1e-6;
  // A class that holds several values is named after its end nearer to zero.
  const label = (sign: string, size: number): string =>
    isSingle
      ? `${sign}${formatShort(size)}`
      : `${sign === '+' ? '>' : '<'}${size > step ? sign : ''}${formatShort(size - step)}`;
  const falls = sizes.map((size) => ({ from: -size - tiny, label: label('−', size) }));
  const rises = sizes.map((size) => ({ from: size - step + tiny, label: label('+', size) }));
  return {
    title,
    classes: [
      ...coloured(isLowerBetter ? BLUES : ORANGES, falls).reverse(),
      { from: -tiny, label: '0', colour: NO_CHANGE_COLOUR },
      ...coloured(isLowerBetter ? ORANGES : BLUES, rises),
    ],
  };
}

/** For gaps that stand out from a blank map: the longer, the darker. */
export function lossScale(title: string, values: Float32Array, windowS: number): ColourScale {
  return { title, classes: coloured(ORANGES, gapScale(title, [values], windowS).classes) };
}

/** For an amount that spans decades and of which less is better. */
export function amountScale(title: string, highest: number): ColourScale {
  const ladder = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];
  const edges = ladder.filter((edge, at) => at === 0 || edge <= highest).slice(-6);
  const classes = [{ from: -Infinity, label: `<${edges[0]}` }, ...edges.map(upwardsOf)];
  return { title, classes: coloured([ORANGES[0], '#fd9a4c', '#e6550d', '#7f2704'], classes) };
}

/** The same for demand that goes unserved. Less than a kilobit a second is rounding, and shows as served. */
export function unmetScale(title: string, highestGbps: number): ColourScale {
  const leastGbps = 5e-7;
  const [lowest, ...rest] = amountScale(title, highestGbps).classes;
  const served = { from: -Infinity, label: 'none', colour: BLUES[1] };
  return {
    title,
    classes: highestGbps < leastGbps ? [served] : [served, { ...lowest, from: leastGbps }, ...rest],
  };
}

/** Classes of equal, round width over a range of which more is better. */
export function evenScale(title: string, lowest: number, highest: number): ColourScale {
  const step = niceStep(Math.max(1e-6, highest - lowest) / 7);
  const first = Math.floor(lowest / step);
  const classes = range(Math.floor(highest / step) - first + 1).map((at) => ({
    from: at ? (first + at) * step : -Infinity,
    label: `${formatShort((first + at) * step, 6)}+`,
  }));
  return { title, classes: coloured(SERVICE_RAMP, classes) };
}

/** For data rates. Only a link that does not close is red. */
export function rateScale(title: string, layers: Float32Array[]): ColourScale {
  const highest = highestOf(layers);
  if (!highest) return { title, classes: [NONE] };
  const lowest = Math.min(
    ...layers.map((values) =>
      values.reduce((least, own) => (own > 0 && own < least ? own : least), highest),
    ),
  );
  const [first, ...rest] = evenScale(title, Math.min(lowest, 0.9 * highest), highest).classes;
  const hasNone = layers.some((values) => values.includes(0));
  const label = first.label === '0+' ? '>0' : first.label;
  return {
    title,
    classes: [...(hasNone ? [NONE] : []), { ...first, label, from: JUST_ABOVE_ZERO }, ...rest],
  };
}

/** For link availability: the same classes for every design, with warm colours below what is asked for. */
export function linkAvailabilityScale(title: string, askedPct: number): ColourScale {
  const ladder = [...new Set([90, 98, 99, 99.5, 99.9, 99.99, askedPct])].sort((a, b) => a - b);
  // A map holds single precision.
  const classOf = (from: number): Omit<ColourClass, 'colour'> => ({
    from: from - 1e-5,
    label: `${from}+`,
  });
  const short = ladder.filter((pct) => pct < askedPct).slice(-2);
  const lowest = { from: JUST_ABOVE_ZERO, label: `<${short[0] ?? askedPct}` };
  return {
    title,
    classes: [
      NONE,
      ...coloured(['#f98f45', '#fdc38a', '#fee391'], [lowest, ...short.map(classOf)]),
      ...coloured(SERVICE_RAMP.slice(1), ladder.filter((pct) => pct >= askedPct).map(classOf)),
    ],
  };
}

/** For a share of time or of demand that goes unserved. Only all of it is red. */
export function shortfallScale(title: string): ColourScale {
  const some = [{ from: 1e-4, label: '<10' }, ...[10, 25, 50, 75].map(upwardsOf)];
  return {
    title,
    classes: [
      { from: -Infinity, label: '0', colour: BLUES[1] },
      ...coloured(['#fee391', '#fdc38a', '#fd8d3c'], some),
      { from: 100 - 1e-4, label: '100', colour: NONE_COLOUR },
    ],
  };
}

const DOP_LADDER = [0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 10, 20];

/** Fitted to the values that there are. Only no fix is red. */
export function dopScale(title: string, values: Float32Array): ColourScale {
  const fixed = values.filter(Number.isFinite).sort();
  const noFix = values.includes(Infinity)
    ? [{ from: Infinity, label: 'no fix', colour: NONE_COLOUR }]
    : [];
  if (!fixed.length) return { title, classes: noFix };
  const [lowest, highest] = [fixed[0], fixed[fixed.length - 1]];
  const rungs = DOP_LADDER.filter((from) => from > lowest && from <= highest).slice(0, 7);
  const classes =
    rungs.length > 2 || highest > 10
      ? [
          { from: -Infinity, label: rungs.length ? `<${rungs[0]}` : `${DOP_LADDER.at(-1)}+` },
          ...rungs.map(upwardsOf),
        ]
      : evenScale(title, lowest, Math.max(highest, lowest + 0.04)).classes;
  return { title, classes: [...coloured([...SERVICE_RAMP].reverse(), classes), ...noFix] };
}
