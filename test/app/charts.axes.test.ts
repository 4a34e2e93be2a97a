import { expect, test } from 'vitest';
import { formatShort } from '../../app/basics/format';
import { range } from '../../app/basics/maths';
import { calendarTicks } from '../../app/charts/calendarTicks';
import {
  differenceScale,
  foldScale,
  NONE_COLOUR,
  themedScale,
  toRgb,
} from '../../app/charts/colourScale';
import { leastSpanBounds } from '../../app/charts/leastSpan';
import { mapFigure } from '../../app/charts/map';
import { DARK_THEME, LIGHT_THEME } from '../../app/charts/theme';

test('values that hardly differ get a least span, and others are left alone', () => {
  expect(leastSpanBounds({ name: 'Period (min)' }, [90.5, null, 90.7])).toEqual({
    min: 89.5,
    max: 92,
    interval: 0.5,
  });
  expect(leastSpanBounds({ name: 'Period (min)' }, [90, 100])).toEqual({});
  expect(leastSpanBounds({ name: 'Availability (%)' }, [99.9, 99.99])).toEqual({});
  expect(leastSpanBounds({ name: 'Mean altitude (km)' }, [1198, 1202])).toEqual({});
  expect(leastSpanBounds({ name: 'Period (min)' }, [])).toEqual({});
});

test.each([100, undefined])('labels near 100 %% are distinct, with a maximum of %s', (given) => {
  const { min, max, interval } = leastSpanBounds(
    { name: 'Availability (%)', max: given },
    [99.99994, 100],
  );
  const steps = Math.round((max! - min!) / interval!);
  expect(range(steps + 1).map((at) => formatShort(min! + at * interval!))).toEqual([
    '99.999',
    '99.9992',
    '99.9994',
    '99.9996',
    '99.9998',
    '100',
  ]);
});

test('date ticks fall on the firsts of months or years', () => {
  const datesOf = (lastDay: number): string[] | undefined =>
    calendarTicks('2028-03-20', lastDay)?.map((day) =>
      new Date(Date.UTC(2028, 2, 20 + day)).toISOString().slice(0, 10),
    );
  expect(datesOf(90)).toEqual(['2028-04-01', '2028-05-01', '2028-06-01']);
  expect(datesOf(1500)).toEqual(['2029-01-01', '2030-01-01', '2031-01-01', '2032-01-01']);
  expect(datesOf(20)).toBeUndefined();
});

test('every class stands out from a dark map, in the same order of brightness', () => {
  const luminance = (colour: string): number =>
    toRgb(colour).reduce(
      (total, own, at) => total + [0.2126, 0.7152, 0.0722][at] * (own / 255) ** 2.2,
      0,
    );
  const scale = foldScale('', 6);
  const [none, ...served] = themedScale(scale, DARK_THEME).classes;
  const levels = served.map(({ colour }) => luminance(colour));
  expect(none.colour).toBe(NONE_COLOUR);
  expect(levels).toEqual(levels.toSorted((a, b) => b - a));
  expect((Math.min(...levels) + 0.05) / (luminance(DARK_THEME.emptyMap) + 0.05)).toBeGreaterThan(2);
  expect(themedScale(scale, LIGHT_THEME)).toBe(scale);
});

test('a class of changes is named after the bound that its values pass', () => {
  const { title, classes } = differenceScale('Change', 30, { isWhole: false, isLowerBetter: true });
  const labelOf = (change: number): string => classes.findLast(({ from }) => change >= from)!.label;
  expect([title, ...[-25, -5, 0, 5, 15].map(labelOf)]).toEqual([
    'Change',
    '<−20',
    '<0',
    '0',
    '>0',
    '>+10',
  ]);
});

test('maps side by side are equally tall, and keep a title that was given later', () => {
  const maps = [
    { ...mapFigure({ title: 'A' }), title: 'Fig. 1. A' },
    mapFigure({ title: 'Walker delta, 74 satellites in 37 planes: rate' }),
  ];
  const [short, long] = maps.map((map) => map.beside!(maps.map(({ title }) => title)));
  expect([short.title, short.heightFor(350)]).toEqual(['Fig. 1. A', long.heightFor(350)]);
});
