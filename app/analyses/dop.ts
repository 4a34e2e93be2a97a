import { formatDop, formatDuration, formatPercent, formatShort, quoted } from '../basics/format';
import { plots, type Block } from '../blocks';
import { describeSurveyed, placeWithin, surveyedSites } from '../coverage/survey';
import { PDOP_LIMIT, USUAL_PDOP_LIMIT, USUAL_PERCENTILE } from '../figures/missions';
import { SHARE_FIELDS } from '../figures/shares';
import { meritColumns } from '../tables/coverage';
import { tableOf, type Column, type Table } from '../tables/table';
import { applying, dataFile, figuresFile, method, sentences } from './commonBlocks';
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

function describeDop(dop: Dop): Block {
  const { where, pdopLimit, percentile, failedPct } = dop;
  const { pdop, pdopAvailabilityPct, noFixPct } = dopFigures(dop);
  const [leastPct, worst] = [
    leastAvailabilityPct(dop),
    describeSurveyed(dop, placeWithin(dop, 'pdop')),
  ];
  const subject = `${failedPct ? `With ${formatShort(failedPct)} % of the satellites failed, over` : 'Over'} ${where}`;
  if (noFixPct === 100)
    return sentences(
      `${subject} there is never a fix, which takes four satellites that do not lie on one circle of the sky.`,
    );
  const followed = surveyedSites(dop).find(({ name }) => name === dop.sky.site.name);
  return sentences(
    followed &&
      `At ${quoted(followed.name)} the PDOP is ${formatShort(pdopLimit)} or better for ${formatPercent(followed.availabilityPct!)} % of the time.`,
    `${subject} the PDOP is ${formatShort(pdopLimit)} or better ${leastPct === 100 ? 'at every sampled place and time' : `for ${formatPercent(pdopAvailabilityPct)} % of the time on average, and for ${formatPercent(leastPct)} % at the least`}.`,
    pdop < Infinity
      ? `The worst place, ${worst}, stays within ${formatDop(pdop)} for ${formatShort(percentile)} % of the time.`
      : `Some places, such as ${worst}, have a fix for less than ${formatShort(percentile)} % of the time.`,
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
      help: 'There is no mean if any place is ever without a fix.',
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
  return tableOf('Percentiles over all places and times', columns, rows);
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
    describeDop(dop),
    hasFix && {
      tiles: [
        availability,
        noFix,
        {
          ...dops[0],
          key: 'medianPdop',
          label: `PDOP for ${share}, median place`,
          help: undefined,
        },
        { ...dops[0], label: `PDOP for ${share}, worst place` },
      ],
      values: { ...figures, medianPdop: dopFigures(dop, 50).pdop },
    },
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
      `This is sampled over the ${formatDuration(steps * stepS)} from the epoch, every ${formatShort(stepS)} s, at the centres of ${formatShort(grid.cellDeg, 2)}° cells.`,
      'A receiver uses every satellite that serves it, by day and night, with one clock; a site has its own masks too.',
      'With fewer than four satellites, or a singular geometry, there is no fix, which counts as worse than any DOP.',
      'Shares of the time are exact counts, and a percentile up to 32 is read from a histogram to within 0.8 %.',
      failedPct > 0 &&
        'The failed satellites are drawn at random anew for each time step, so the figures estimate what is expected.',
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
      help: 'The share of the time for which each place stays within the DOP that is shown.',
    }),
    ...MAP_GRID_SETTING,
    dopSite: {
      type: 'site',
      default: '',
      help: 'The site whose DOP is followed over time, by its name or id (default: the worst place that has a fix).',
    },
  },
  blocks: dopBlocks,
} satisfies AnalysisUnit<Dop>;
