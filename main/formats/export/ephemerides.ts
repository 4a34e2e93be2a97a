import { withFlags } from '../../../app/basics/errors';
import { formatNumber, formatShort } from '../../../app/basics/format';
import { getOrAdd, range, sum } from '../../../app/basics/maths';
import { PRODUCT_NAME } from '../../../app/basics/product';
import { nearestWord, quote } from '../../../app/basics/validation';
import { EXPORT_HOURS, type EphemerisChoice, type Frame } from '../../../app/files/handOver';
import type { Design } from '../../../app/shells/shells';
import type { TemeState } from '../../numerics/orbit/frames';
import { toEme2000At } from '../../numerics/orbit/precession';
import type { Trajectory } from '../../numerics/orbit/trajectory';
import { osculatingTrajectories } from '../../numerics/shells/osculatingTrajectories';
import { toCsv } from '../csv';
import type { OutputFile } from '../files';
import { asciiLine } from './tleNames';

/** STK asks for at least this many points per revolution. */
const POINTS_PER_REVOLUTION = 90;
const STEPS_S = [1, 2, 5, 10, 20, 30, 60, 120, 300, 600];
const DEGREE = 7;
const MOST_POINTS = 5_000_000;
/** A ZIP file holds no more. */
const MOST_FILES = 60_000;
const MOST_KEPT_INSTANTS = 20_000;

function chosenOf(design: Design, { satellites }: EphemerisChoice): Trajectory[] {
  const all = osculatingTrajectories(design);
  if (!satellites) return all;
  const names = all.map(({ name }) => name);
  const unknown = satellites.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw withFlags(
      `There is no satellite ${quote(unknown)}; did you mean ${quote(nearestWord(unknown, names) ?? names[0])}?`,
      '--satellite',
    );
  return all.filter(({ name }) => satellites.includes(name));
}

/** GMAT reads only version 1.0 of the OEM, which has all that we write except the name TEME. */
const FRAME_NAMES = {
  teme: { ccsds: 'TEME', stk: 'TEMEOfDate', oemVersion: '2.0' },
  eme2000: { ccsds: 'EME2000', stk: 'J2000', oemVersion: '1.0' },
};

/** Puts a state so long after the epoch in the frame. Satellites share their instants, so each is worked out once. */
function framer(epoch: string, frame: Frame): (state: TemeState, timeS: number) => Float64Array {
  if (frame === 'teme') return (state) => state;
  const known = new Map<number, ReturnType<typeof toEme2000At>>();
  return (state, timeS) => {
    if (known.size > MOST_KEPT_INSTANTS) known.clear();
    return getOrAdd(known, timeS, () => toEme2000At(Date.parse(epoch) + 1000 * timeS))(state);
  };
}

/** To a millimetre and a micrometre a second, in km, or moved on by three places in metres. */
const numbersOf = (state: Float64Array, places = 0): string[] =>
  Array.from(state, (value, at) => (value * 10 ** places).toFixed((at < 3 ? 6 : 9) - places));

/** Each satellite's osculating state at the epoch. One that SGP4 cannot propagate then has empty cells. */
export function statesCsv(design: Design, choice: EphemerisChoice): string {
  const { frame = 'teme' } = choice;
  const framed = framer(design.epoch, frame);
  return toCsv([
    ['name', 'epoch', 'xKm', 'yKm', 'zKm', 'vxKmS', 'vyKmS', 'vzKmS', 'frame', 'forceModel'],
    ...chosenOf(design, choice).map(({ name, forceModel, temeAt }) => {
      const state = temeAt(0);
      return [
        name,
        design.epoch,
        ...(state ? numbersOf(framed(state, 0)).map(Number) : range(6).map(() => '')),
        FRAME_NAMES[frame].ccsds,
        forceModel,
      ];
    }),
  ]);
}

/** They end where SGP4 first fails. */
function statesOf({ temeAt }: Trajectory, timesS: number[]): TemeState[] {
  const states = timesS.map(temeAt);
  const end = states.indexOf(undefined);
  return (end < 0 ? states : states.slice(0, end)) as TemeState[];
}

interface Ephemeris extends Trajectory {
  epochMs: number;
  timesS: number[];
  frame: Frame;
  states: Float64Array[];
}

/** Both formats are ASCII, with a value to a line. */
const plain = (text: string): string => asciiLine(text).slice(0, 200);

const utcOf = (atMs: number): string => new Date(atMs).toISOString().slice(0, -1);

/** CCSDS 502.0, in its keyword and value form. */
function oemHeader({ frame = 'teme' }: EphemerisChoice): string {
  return `CCSDS_OEM_VERS = ${FRAME_NAMES[frame].oemVersion}\nCREATION_DATE = ${utcOf(Date.now())}\nORIGINATOR = ${PRODUCT_NAME.toUpperCase()}\n`;
}

function oemSegment({
  name,
  objectId,
  forceModel,
  epochMs,
  timesS,
  frame,
  states,
}: Ephemeris): string {
  const times = states.map((_, at) => utcOf(epochMs + 1000 * timesS[at]));
  return [
    '\nMETA_START',
    `COMMENT Force model: ${forceModel}`,
    `OBJECT_NAME = ${plain(name) || 'UNKNOWN'}`,
    `OBJECT_ID = ${plain(objectId ?? '') || 'UNKNOWN'}`,
    'CENTER_NAME = EARTH',
    `REF_FRAME = ${FRAME_NAMES[frame].ccsds}`,
    'TIME_SYSTEM = UTC',
    `START_TIME = ${times[0]}`,
    `STOP_TIME = ${times.at(-1)}`,
    'INTERPOLATION = LAGRANGE',
    `INTERPOLATION_DEGREE = ${DEGREE}`,
    'META_STOP\n',
    ...states.map((state, at) => `${times[at]} ${numbersOf(state).join(' ')}`),
    '',
  ].join('\n');
}

function stkText({ name, forceModel, epochMs, timesS, frame, states }: Ephemeris): string {
  const date = new Date(epochMs);
  return [
    'stk.v.11.0',
    `# ${plain(name)}, written by ${PRODUCT_NAME}`,
    `# Force model: ${forceModel}`,
    // STK's default, which is the only unit that Orekit reads.
    '# In seconds, metres and metres a second',
    'BEGIN Ephemeris',
    `NumberOfEphemerisPoints ${states.length}`,
    `ScenarioEpoch ${date.toUTCString().slice(5, 16)} ${date.toISOString().slice(11, -1)}`,
    'InterpolationMethod Lagrange',
    `InterpolationSamplesM1 ${DEGREE}`,

    'CentralBody Earth',
    `CoordinateSystem ${FRAME_NAMES[frame].stk}`,
    'EphemerisTimePosVel',
    ...states.map((state, at) => `${timesS[at].toFixed(3)} ${numbersOf(state, 3).join(' ')}`),
    'END Ephemeris\n',
  ].join('\n');
}

/** For each chosen satellite, a function that propagates it. One that SGP4 cannot propagate for a few steps is left out. */
function ephemeridesOf(
  design: Design,
  choice: EphemerisChoice,
): { name: string; propagate: () => Ephemeris }[] {
  const { hours = EXPORT_HOURS.default, frame = 'teme' } = choice;
  const framed = framer(design.epoch, frame);
  const stepOf = ({ shortestPeriodS }: Trajectory): number =>
    STEPS_S.findLast((stepS) => stepS * POINTS_PER_REVOLUTION <= shortestPeriodS) ?? 1;
  const countOf = (own: Trajectory): number =>
    Math.max(DEGREE, Math.ceil((3600 * hours) / stepOf(own))) + 1;
  const chosen = chosenOf(design, choice);
  const points = sum(chosen.map(countOf));
  if (points > MOST_POINTS || chosen.length > MOST_FILES)
    throw withFlags(
      `${formatNumber(chosen.length)} satellites for ${formatShort(hours)} hours make ${formatNumber(points)} states; the limits are ${formatNumber(MOST_FILES)} satellites and ${formatNumber(MOST_POINTS)} states. Shorten the span, or name a satellite.`,
      '--hours, --satellite',
    );
  const timesOf = (own: Trajectory, count: number): number[] =>
    range(count).map((at) => at * stepOf(own));
  return chosen
    .filter((own) => statesOf(own, timesOf(own, DEGREE + 1)).length > DEGREE)
    .map((own) => ({
      name: own.name,
      propagate() {
        const timesS = timesOf(own, countOf(own));
        const states = statesOf(own, timesS).map((state, at) => framed(state, timesS[at]));
        return { ...own, epochMs: Date.parse(design.epoch), timesS, frame, states };
      },
    }));
}

function* lazily(text: () => string): Generator<string> {
  yield text();
}

/** A file for each satellite, as both standards have it. The number in front keeps namesakes apart. */
export function ephemerisFiles(
  design: Design,
  format: 'oem' | 'stk-e',
  choice: EphemerisChoice,
): OutputFile[] {
  const all = ephemeridesOf(design, choice);
  return all.map(({ name, propagate }, at) => ({
    name: `${String(at + 1).padStart(String(all.length).length, '0')}-${plain(name)
      .replace(/[^\w-]+/g, '_')
      .slice(0, 60)}.${format === 'oem' ? 'oem' : 'e'}`,
    content: lazily(() =>
      format === 'oem' ? oemHeader(choice) + oemSegment(propagate()) : stkText(propagate()),
    ),
  }));
}

/** One file. An OEM gets a segment for each satellite, which goes beyond its standard, but which Orekit reads. */
export function* ephemerisText(
  design: Design,
  format: 'oem' | 'stk-e',
  choice: EphemerisChoice,
): Generator<string> {
  const all = ephemeridesOf(design, choice);
  if (format === 'stk-e' && all.length !== 1)
    throw withFlags(
      `An STK ephemeris holds one satellite, and there are ${formatNumber(all.length)}. Name a folder, or one satellite.`,
      '--out, --satellite',
    );
  if (format === 'oem') yield oemHeader(choice);
  for (const { propagate } of all) yield (format === 'oem' ? oemSegment : stkText)(propagate());
}
