import {
  formatDuration,
  formatNumber,
  formatShort,
  listOf,
  plural,
  quoted,
} from '../basics/format';
import { plots, type Block } from '../blocks';
import type { Figure } from '../charts/figure';
import { skyFigure, type SkyContent, type SkyPoint } from '../charts/skyPlot';
import type { Site } from '../coverage/serviceArea';
import { prose, tableOf, type Column } from '../tables/table';
import { applying, dataFile, keyFigures, sentences } from './commonBlocks';
import { numberSetting, type AnalysisUnit } from './unit';

/** What keeps a satellite that is above the horizon from serving, if anything. */
export type SkyState = 'serving' | 'beam' | 'terrain' | 'gso';

export interface SkySatellite {
  satellite: string;
  azimuthDeg: number;
  elevationDeg: number;
  rangeKm: number;
  /** Absent where no part of the arc is visible. */
  gsoAngleDeg?: number;
  state: SkyState;
}

export interface Sky extends Pick<SkyContent, 'maskDeg' | 'arc' | 'band' | 'skyline'> {
  kind: 'sky';
  site: Site;
  timeS: number;
  /** The widest of the site's own and the shells'. */
  avoidanceDeg: number;
  /** Every satellite above the horizon, the highest first. */
  satellites: SkySatellite[];
}

const STATES: Record<SkyState, string> = {
  serving: 'serving',
  beam: 'outside the beam or mask',
  terrain: 'behind the terrain',
  gso: 'barred by the GSO arc',
};

/** The file keeps the words that scripts know. */
const SHOWN_STATES = { ...STATES, gso: 'too close to the GSO arc' };

const COLUMNS: Column[] = [
  { key: 'satellite', label: 'Satellite' },
  { key: 'azimuthDeg', label: 'Azimuth', unit: '°', format: 1 },
  { key: 'elevationDeg', label: 'Elevation', unit: '°', format: 1 },
  { key: 'rangeKm', label: 'Range', unit: 'km', format: 0 },
  {
    key: 'gsoAngleDeg',
    label: 'Angle from the GSO arc',
    unit: '°',
    format: 1,
    help: 'The minimum angle between the satellite and the visible arc (ITU-R S.1503).',
  },
  { key: 'state', label: 'State' },
];
const MOST_LISTED = 20;

export function skyPlotOf(
  { avoidanceDeg, satellites, ...content }: Sky,
  title: string,
  note?: string,
): Figure {
  const pointsOf = (...states: SkyState[]): SkyPoint[] =>
    satellites
      .filter(({ state }) => states.includes(state))
      .map(({ azimuthDeg, elevationDeg }) => [azimuthDeg, elevationDeg]);
  return skyFigure({
    ...content,
    title,
    caption: prose(
      note,
      'The zenith is in the middle, and the horizon at the rim.',
      content.band.length > 0 &&
        `The band is ${formatShort(avoidanceDeg)}° to each side of the arc.`,
    ),
    satellites: {
      serving: pointsOf('serving'),
      barred: pointsOf('gso', 'terrain'),
      low: pointsOf('beam'),
    },
  });
}

function skyBlocks(sky: Sky): Block[] {
  const { site, timeS, satellites, arc } = sky;
  const those = (...states: SkyState[]): SkySatellite[] =>
    satellites.filter(({ state }) => states.includes(state));
  const rowsOf = (own: SkySatellite[], states = SHOWN_STATES): object[] =>
    own.map((one) => ({ ...one, state: states[one.state] }));
  const when = timeS ? `${formatDuration(timeS)} after the epoch` : 'At the epoch';
  const [serving, within] = [those('serving').length, those('serving', 'gso', 'terrain')];
  const barred = (['gso', 'terrain'] as const).flatMap((state) => {
    const { length } = those(state);
    return length
      ? `${formatNumber(length)} more ${length > 1 ? 'are' : 'is'} ${SHOWN_STATES[state]}`
      : [];
  });
  return applying(
    keyFigures(
      { key: 'serving', label: 'Serving satellites', format: 0, value: serving },
      {
        key: 'excluded',
        label: 'Excluded by GSO arc or terrain',
        format: 0,
        value: within.length - serving,
      },
      { key: 'aboveHorizon', label: 'Above the horizon', format: 0, value: satellites.length },
      {
        key: 'elevationDeg',
        label: 'Highest serving elevation',
        unit: '°',
        format: 1,
        value: those('serving').at(0)?.elevationDeg,
      },
    ),
    sentences(
      `${when}, ${serving ? plural(serving, 'satellite') : 'no satellite'} ${site.gateway ? 'can carry a feeder link to' : serving > 1 ? 'serve' : 'serves'} ${quoted(site.name)}.`,
      barred.length > 0 && `Within the beam, ${listOf(barred, 'and')}.`,
    ),
    plots(
      skyPlotOf(
        sky,
        `Sky plot of ${site.name}`,
        arc.length ? undefined : 'The geostationary arc is not visible from this latitude.',
      ),
    ),
    within.length > 0 && {
      file: 'sky',
      isShownOnly: true,
      table: tableOf(
        within.length > MOST_LISTED
          ? `The highest ${MOST_LISTED} within the beam`
          : 'Satellites within the beam',
        COLUMNS,
        rowsOf(within.slice(0, MOST_LISTED)),
      ),
    },
    dataFile(
      'sky',
      COLUMNS.map(({ key }) => key),
      () => rowsOf(satellites, STATES),
    ),
  );
}

export const SKY = {
  title: 'Sky plot',
  page: 'coverage',
  settings: {
    skySite: {
      type: 'site',
      help: 'The site whose sky is drawn, by its name or id (default: the first).',
      default: '',
    },
    skyMinutes: numberSetting({
      label: 'Time',
      unit: 'min',
      min: 0,
      max: 527_040,
      default: 0,
      help: 'The time of the sky plot, after the epoch.',
    }),
  },
  blocks: skyBlocks,
} satisfies AnalysisUnit<Sky>;
