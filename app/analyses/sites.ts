import { formatDuration, formatShort, plural } from '../basics/format';
import { plots, type Block } from '../blocks';
import { historyFigure } from '../charts/coverageCharts';
import { foldNeededAt, type Site } from '../coverage/serviceArea';
import type { TimeSteps } from '../coverage/settings';
import { GATEWAY_RULE } from '../network/settings';
import type { FoldHistory } from '../results';
import { meritColumns } from '../tables/coverage';
import { tableOf, type Column } from '../tables/table';
import { seriesTable } from './commonBlocks';
import { numberSetting, type AnalysisUnit } from './unit';

export interface SiteService extends Site, Pick<FoldHistory, 'shells'> {
  gaps: { startS: number; durationS: number }[];
  minFold: number;
  meanFold: number;
  availabilityPct: number;
  maxGapS: number;
  gapsPerHour: number;
  passesPerHour: number;
  handOversPerHour: number;
}

export interface Sites extends TimeSteps {
  kind: 'sites';
  requiredFold: number;
  sites: SiteService[];
}

const COLUMNS: Column[] = [
  { key: 'name', label: 'Site' },
  ...meritColumns(['minFold', 'meanFold', 'availabilityPct']),
  { key: 'gapsPerHour', label: 'Gaps', unit: 'per hour', format: 2 },
  ...meritColumns(['maxGapS']),
  {
    key: 'passesPerHour',
    label: 'Passes',
    unit: 'per hour',
    format: 1,
    help: 'Satellites that come into service.',
  },
  {
    key: 'handOversPerHour',
    label: 'Hand-overs',
    unit: 'per hour',
    format: 1,
    help: 'A terminal keeps its satellite until it sets, then takes the highest.',
  },
];
const MOST_PLOTTED = 12;
const MOST_LISTED = 200;

function siteBlocks({ sites, stepS, steps, requiredFold }: Sites): Block[] {
  const caption =
    `Over ${formatDuration(steps * stepS)} from the epoch, every ${formatShort(stepS)} s; a shorter gap or pass can be missed, and a wait is cut at the span’s ends.` +
    (sites.some(({ gateway }) => gateway) ? ` ${GATEWAY_RULE}` : '') +
    (sites.length > MOST_PLOTTED ? ` The first ${MOST_PLOTTED} sites are plotted.` : '');
  const gaps = sites.flatMap(({ name, gaps: found }) => found.map((gap) => ({ name, ...gap })));
  const folds = sites.flatMap(({ name, shells }) => {
    const total = shells[0].folds.map((_, step) =>
      shells.reduce((sum, shell) => sum + shell.folds[step], 0),
    );
    return [...total.entries()]
      .filter(([step, fold]) => fold !== total[step - 1])
      .map(([step, fold]) => ({ name, timeS: step * stepS, fold }));
  });
  const isLong = sites.length > MOST_LISTED;
  const worst = [...sites]
    .sort((a, b) => a.availabilityPct - b.availabilityPct || a.meanFold - b.meanFold)
    .slice(0, MOST_LISTED);
  const worstTitle = `The ${MOST_LISTED} least served of ${plural(sites.length, 'site')}`;
  const shown = { ...tableOf(worstTitle, COLUMNS, worst), caption };
  const whole = { ...tableOf('Service at each site', COLUMNS, sites), caption };
  return [
    ...(isLong ? [{ file: 'sites', isShownOnly: true, table: shown }] : []),
    { file: 'sites', isDataOnly: isLong, table: whole },
    ...sites
      .slice(0, MOST_PLOTTED)
      .map((site) =>
        plots(
          historyFigure({ stepS, shells: site.shells }, site, foldNeededAt(site, requiredFold)),
        ),
      ),
    seriesTable('site-gaps', ['name', 'startS', 'durationS'], gaps),
    seriesTable('site-folds', ['name', 'timeS', 'fold'], folds),
  ];
}

export const SITES = {
  title: 'Ground sites',
  page: 'coverage',
  reportPlace: 1,
  settings: {
    siteHours: numberSetting({
      label: 'Span',
      unit: 'h',
      min: 0.01,
      max: 8784,
      default: 3,
      help: 'How long each site is followed from the epoch.',
    }),
    siteStepS: numberSetting({
      label: 'Step',
      unit: 's',
      min: 0.1,
      max: 3600,
      default: 3,
      help: 'Time between the instants at which a site looks.',
    }),
  },
  blocks: siteBlocks,
} satisfies AnalysisUnit<Sites>;
