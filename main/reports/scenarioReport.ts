import type { Content } from 'pdfmake/interfaces';
import { dopMap } from '../../app/analyses/dopPictures';
import { dopFigures, type Dop } from '../../app/analyses/dopResults';
import { ANALYSES, blocksOf, type Analysis } from '../../app/analyses/registry';
import { formatPercent, plural } from '../../app/basics/format';
import { answerOf } from '../../app/blocks';
import { coverageFigure, foldFigures } from '../../app/charts/coverageCharts';
import { globeFigure } from '../../app/charts/globe';
import { describeSettings, describeWhere } from '../../app/coverage/describe';
import { describeMargin, type Margin } from '../../app/coverage/margin';
import { meritOf, type MeritName, type Merits } from '../../app/merits';
import { likelyMissions } from '../../app/requirements/missions';
import type { Verdict } from '../../app/requirements/requirements';
import type { Constellation, CoverageMap } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import type { ShellFigures } from '../../app/shells/shells';
import { foldTable, MISSION_TABLES } from '../../app/tables/coverage';
import { verdictTable } from '../../app/tables/requirements';
import {
  describeRevisit,
  describeRevisitMethod,
  settingsOfMap,
  siteTable,
  tilesOf,
} from '../../app/tables/revisit';
import { detailTables, inputTable } from '../../app/tables/shells';
import { siteLimitTable } from '../../app/tables/siteLimits';
import { formatCell } from '../../app/tables/table';
import { assumptionsOf } from './assumptions';
import {
  caption,
  conclusion,
  figures,
  paragraph,
  section,
  tiles,
  warningParagraph,
  type Report,
} from './blocks';
import { methodNote } from './methodSection';
import { analysisBlocks, contentOf, findings } from './sectionBlock';
import { sidewaysTableBlock, tableBlock } from './tableBlock';

export interface DesignContent {
  scenario: Scenario;
  shells: ShellFigures[];
  analyses: Analysis[];
  warnings: string[];
  constellation: Constellation;
}

export interface ScenarioContent extends DesignContent {
  kind: 'scenario';
  /** The first stands in the summary. */
  maps: CoverageMap[];
  verdicts: Verdict[];
  merits: Merits;
  margin: Margin;
}

const MOST_FOLDS_LISTED = 30;
const MOST_SIDEWAYS = 4;

function verdict({ overall, settings, satellites }: CoverageMap, shells: number): string {
  return (
    `With ${plural(satellites, 'satellite')} in ${plural(shells, 'shell')}, ` +
    `${formatPercent(overall.continuousAreaPct)} % of ${describeWhere(settings)} is covered ` +
    `${settings.mode === 'window' ? 'at every time step' : 'at all times'}, as sampled at ${settings.target?.sites ? 'the sites' : 'the grid points'}.`
  );
}

export function designInputs({ shells, epoch, sites }: Scenario, figures: ShellFigures[]): Content {
  const [{ columns, ...table }, limits] = [inputTable(shells, figures), siteLimitTable(sites)];
  const ofShells = (
    shells.length > MOST_SIDEWAYS || shells.length === 1 ? tableBlock : sidewaysTableBlock
  )({
    ...table,
    columns: columns.filter(({ key }) => key !== 'state' || shells.some(({ enabled }) => !enabled)),
    legend: `The epoch is ${epoch}.`,
  });
  return limits ? [ofShells, tableBlock(limits)] : ofShells;
}

export function scenarioReport({
  scenario,
  shells,
  maps,
  analyses,
  verdicts,
  warnings,
  margin,
  merits,
  constellation,
}: ScenarioContent): Report {
  const [coverage, ...otherMaps] = maps;
  const { leading, further, values } = tilesOf(coverage, { shells, proof: margin }, verdicts);
  const [{ revisit }, sites] = [coverage, siteTable(coverage)];
  // Navigation is judged by its DOP, and not by having one satellite in view.
  const dop = analyses.find(
    (own): own is Dop =>
      own.kind === 'dop' &&
      likelyMissions(scenario).includes('dop') &&
      dopFigures(own).noFixPct < 100,
  );
  const navigation = dop && blocksOf(dop);
  // The DOP analysis has tiles of its own, with their terms.
  const missionTiles = MISSION_TABLES.filter(
    ({ columns }) =>
      columns.every(({ key }) => merits[key as MeritName] !== undefined) &&
      !(dop && columns[0].key === 'pdop'),
  );
  const folds = foldTable(coverage);
  // A map of one colour says no more than a sentence.
  const flat = otherMaps.filter(({ values, metric }) => {
    const first = values.find((value) => !Number.isNaN(value));
    return (
      !metric.endsWith('GapS') && values.every((value) => value === first || Number.isNaN(value))
    );
  });
  const everyNth = Math.ceil(folds.rows.length / MOST_FOLDS_LISTED);
  // The summary has the figures that are not those of the map, which is further on for navigation.
  const summarised = [...(navigation ? leading : []), ...further].filter(
    ({ key }) =>
      values[key] !== undefined &&
      !['coverage', 'proof'].includes(meritOf(key as MeritName).source),
  );
  const coverageAnswer = revisit
    ? [conclusion(describeRevisit(revisit)), methodNote('Revisit', describeRevisitMethod(revisit))]
    : 'reason' in margin
      ? [
          conclusion(verdict(coverage, shells.length)),
          paragraph(describeMargin(margin, coverage.settings)),
        ]
      : [
          conclusion(describeMargin(margin, coverage.settings)),
          paragraph(verdict(coverage, shells.length)),
        ];
  const coverageTiles = tiles(
    leading.filter(({ key }) => values[key] !== undefined),
    values,
  );
  const map = figures([
    {
      ...coverageFigure(coverage, undefined, margin),
      caption: describeSettings(settingsOfMap(coverage)),
    },
  ]);
  return {
    kicker: 'Design report',
    title: scenario.name,
    body: [
      section(
        'Summary',
        navigation ? conclusion(answerOf(navigation)!.text) : coverageAnswer,
        navigation
          ? navigation.flatMap((block) => ('tiles' in block ? contentOf(block, 'Summary') : []))
          : coverageTiles,
        summarised.length ? tiles(summarised, values) : [],
        warnings.map(warningParagraph),
        verdicts.length ? tableBlock(verdictTable(verdicts)) : [],
        // Those that every report has are not what this one was made for.
        findings(
          analyses.filter(
            (own) =>
              own !== dop &&
              own.kind !== 'none' &&
              !ANALYSES[own.kind].reportPlace &&
              ANALYSES[own.kind].page !== 'design',
          ),
        ),
        dop ? figures([dopMap(dop, 'pdop').figure]) : map,
        sites ? tableBlock(sites) : [],
      ),
      section(
        'The design',
        figures([globeFigure('The constellation', constellation)]),
        designInputs(scenario, shells),
        detailTables(scenario.shells).flatMap((block) => contentOf(block, 'The design')),
        scenario.notes ? paragraph(scenario.notes) : [],
      ),
      section(
        'Coverage',
        ...(navigation ? [coverageAnswer, coverageTiles] : []),
        tiles(
          further.filter((column) => !summarised.includes(column)),
          values,
        ),
        missionTiles.map(({ columns }) => tiles(columns, { ...merits })),
        navigation ? map : [],
        flat.length
          ? paragraph(
              flat
                .map(
                  ({ metric, overall }) =>
                    `${meritOf(metric).label} is ${formatCell(overall[metric], meritOf(metric))}${meritOf(metric).unit ? ' %' : ''} in every cell.`,
                )
                .join(' '),
            )
          : [],
        ...figures(
          otherMaps.filter((map) => !flat.includes(map)).map((map) => coverageFigure(map)),
        ),
        // Where revisit leads and no place ever has two satellites, shares by fold say nothing new.
        revisit && coverage.overall.maxFold < 2
          ? []
          : [
              figures(foldFigures(coverage), 2),
              tableBlock({ ...folds, rows: folds.rows.filter((_, fold) => fold % everyNth === 0) }),
              caption(
                everyNth > 1
                  ? `One fold in ${everyNth} is listed; folds.csv has them all.`
                  : undefined,
              ),
            ],
      ),
      ...analysisBlocks(analyses),
    ],
    assumptions: assumptionsOf(coverage.settings, scenario.shells, Boolean(revisit)),
  };
}
