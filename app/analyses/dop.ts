import { formatDop, formatDuration, formatPercent, formatShort, quoted } from '../basics/format';
import { plots, type Block } from '../blocks';
import { describeSurveyed, placeWithin, surveyedSites } from '../coverage/survey';
import { PDOP_LIMIT, USUAL_PDOP_LIMIT, USUAL_PERCENTILE } from '../figures/missions';
import { SHARE_FIELDS } from '../figures/shares';
import { meritColumns } from '../tables/coverage';
import { tableOf, type Column, type Table } from '../tables/table';
import { answerBlocks, applying, dataFile, figuresFile, method } from './commonBlocks';
import {
  availabilityMap,
  dopLabel,
  dopMap,
  historyFigures,
  latitudeRows,
  profileFigure,
} from './dopPictures';
import { dopFigures, DOPS, SHOWN_PERCENTILES, type Dop, type DopKey } from './dopResults';
import { MAP_GRID_SETTING, surveyFile, surveySiteBlocks } from './surveyBlocks';
import { numberSetting, type AnalysisUnit } from './unit';

const KEYS: DopKey[] = ['availabilityPct', 'noFixPct', ...DOPS];

function leastAvailabilityPct({ values, weights }: Dop): number {
  return values.availabilityPct.reduce(
    (least, pct, at) => (weights[at] ? Math.min(least, pct) : least),
    100,
  );
}

function dopAnswer(dop: Dop): Block[] {
  const { where, pdopLimit, percentile, failedPct } = dop;
  const { pdop, pdopAvailabilityPct, noFixPct } = dopFigures(dop);
  const [leastPct, worst] = [
    leastAvailabilityPct(dop),
    describeSurveyed(dop, placeWithin(dop, 'pdop')),
  ];
  const subject = `${failedPct ? `With ${formatShort(failedPct)} % of the satellites failed, over` : 'Over'} ${where}`;
  if (noFixPct === 100)
    return answerBlocks(
      `${subject}, there is never a position fix.`,
      'A fix needs four satellites that do not lie on one circle in the sky.',
    );
  const followed = surveyedSites(dop).find(({ name }) => name === dop.sky.site.name);
  return answerBlocks(
    `${subject}, the PDOP is ${formatShort(pdopLimit)} or better ${leastPct === 100 ? 'at every sampled point and time' : `for ${formatPercent(pdopAvailabilityPct)} % of the time on average, and for ${formatPercent(leastPct)} % at the worst point`}.`,
    followed &&
      `At ${quoted(followed.name)}, the PDOP meets that limit for ${formatPercent(followed.availabilityPct!)} % of the time.`,
    pdop < Infinity
      ? `The highest PDOP for ${formatShort(percentile)} % of the time is ${formatDop(pdop)}, at ${worst}.`
      : `Some points, such as ${worst}, have a fix for less than ${formatShort(percentile)} % of the time.`,
  );
}

function spreadTable({ spreads }: Dop): Table {
  const keys = SHOWN_PERCENTILES.map((pct) => `p${String(pct).replace('.', '_')}`);
  const columns: Column[] = [
    { key: 'dop', label: 'DOP' },
    {
      key: 'mean',
      label: 'Mean',
      format: 'dop',
      help: 'There is no mean if any grid point is ever without a fix.',
    },
    ...SHOWN_PERCENTILES.map((pct, at): Column => ({
      key: keys[at],
      label: `${pct} %`,
      format: 'dop',
    })),
  ];
  const rows = spreads.map(({ mean, percentiles }, at) => ({
    dop: dopLabel(DOPS[at]),
    mean,
    ...Object.fromEntries(keys.map((key, place) => [key, percentiles[place]])),
  }));
  return tableOf('Percentiles over all grid points and time steps', columns, rows);
}

function dopBlocks(dop: Dop): Block[] {
  const { grid, stepS, steps, pdopLimit, percentile, failedPct, history } = dop;
  const figures = dopFigures(dop);
  const [within, noFix] = meritColumns(['pdopAvailabilityPct', 'noFixPct']);
  const availability = { ...within, label: `PDOP ≤ ${formatShort(pdopLimit)}` };
  const dops = meritColumns(['pdop', 'hdop', 'vdop', 'gdop']);
  const share = `${formatShort(percentile)} %`;
  const hasFix = figures.noFixPct < 100;
  return applying(
    hasFix && {
      tiles: [
        availability,
        noFix,
        {
          ...dops[0],
          key: 'medianPdop',
          label: `PDOP for ${share}, median point`,
          help: undefined,
        },
        { ...dops[0], label: `PDOP for ${share}, worst point` },
      ],
      values: { ...figures, medianPdop: dopFigures(dop, 50).pdop },
    },
    ...dopAnswer(dop),
    hasFix && { pictures: [dopMap(dop, 'pdop'), availabilityMap(dop)] },
    hasFix && { pictures: [dopMap(dop, 'hdop'), dopMap(dop, 'vdop')] },
    hasFix && { pictures: [dopMap(dop, 'gdop'), { figure: profileFigure(dop) }] },
    { file: 'dop-percentiles', table: spreadTable(dop), isDataOnly: !hasFix },
    ...surveySiteBlocks('dop-sites', dop, [
      { ...availability, key: 'availabilityPct' },
      noFix,
      ...dops.map((column) => ({
        ...column,
        unit: `for ${formatShort(percentile)} %`,
        help: undefined,
      })),
    ]),
    ...historyFigures(dop).map((figure) => plots(figure)),
    method(
      `DOP is sampled over the ${formatDuration(steps * stepS)} from the epoch, every ${formatShort(stepS)} s, at the centres of ${formatShort(grid.cellDeg, 2)}° cells.`,
      'A receiver uses every satellite that serves it, by day and night, with one clock; a site also applies its own masks.',
      'With fewer than four satellites, or a singular geometry, there is no fix, which counts as worse than any DOP.',
      'Shares of the time are exact counts, and a percentile up to 32 is read from a histogram to within 0.8 %.',
      failedPct > 0 &&
        'The failed satellites are drawn at random for each time step, so the figures estimate expected values.',
    ),
    surveyFile('dop', dop, KEYS),
    figuresFile('dop-summary', {
      pdopLimit,
      percentile,
      failedPct,
      ...figures,
      leastAvailabilityPct: leastAvailabilityPct(dop),
      cellDeg: grid.cellDeg,
    }),
    { ...dataFile('dop-latitude', ['latDeg', ...KEYS], () => latitudeRows(dop)), isSeries: true },
    {
      ...dataFile('dop-history', ['timeS', 'satellites', ...DOPS], () => history.rows),
      isSeries: true,
    },
  );
}

export const DOP = {
  title: 'Dilution of precision',
  page: 'coverage',
  settings: {
    pdopLimit: numberSetting({ ...PDOP_LIMIT, default: USUAL_PDOP_LIMIT }),
    dopPercentile: numberSetting({
      ...SHARE_FIELDS.timePct,
      label: 'Percentile',
      default: USUAL_PERCENTILE,
      help: 'The share of the time for which each grid point stays within the DOP that is shown.',
    }),
    ...MAP_GRID_SETTING,
    dopSite: {
      type: 'site',
      default: '',
      help: 'The site whose DOP is plotted over time, by its name or id (default: the worst grid point that has a fix).',
    },
  },
  blocks: dopBlocks,
} satisfies AnalysisUnit<Dop>;
