import type { Content } from 'pdfmake/interfaces';
import { comparesRadios } from '../../app/analyses/radioComparison';
import { formatPercent, plural } from '../../app/basics/format';
import { comparedMaps, differenceFigures, latitudeFigure } from '../../app/charts/comparisonCharts';
import { globeFigure } from '../../app/charts/globe';
import { describeSettings } from '../../app/coverage/describe';
import { describeMargin } from '../../app/coverage/margin';
import { meritOf } from '../../app/merits';
import type { Comparison } from '../../app/requirements/judged';
import type { Constellation } from '../../app/results';
import { searchOfStudy } from '../../app/search/familyBlocks';
import type { FamilyOutcome } from '../../app/search/familyState';
import {
  decisionSections,
  detailSections,
  serviceSections,
  studyTitleOf,
  withLetters,
  type StudyResults,
} from '../../app/study/study';
import { comparedInputsOf } from '../../app/study/tables';
import { comparisonTable, comparisonTables, missionTables } from '../../app/tables/comparison';
import { describeBeams } from '../../app/tables/designs';
import { designInputTable, inputDifferenceTable } from '../../app/tables/inputs';
import { describeRevisit, describeRevisitMethod } from '../../app/tables/revisit';
import { prose } from '../../app/tables/table';
import { assumptionsOf } from './assumptions';
import { bullets, figures, paragraph, section, warningParagraph, type Report } from './blocks';
import { methodNote } from './methodSection';
import { sectionBlock } from './sectionBlock';
import { sidewaysTableBlock, tableBlock } from './tableBlock';

/** A section cannot pass to another thread, so a search comes as its outcome. */
export interface StudyContent extends Omit<StudyResults, 'search'> {
  kind: 'study';
  lead?: FamilyOutcome;
  /** Of the recommended design, or else the first. `shown` is its place among the scenarios. */
  globe: Constellation & { shown: number };
}

const MOST_SIDEWAYS = 3;
const MOST_CHANGES = 6;

function coverageSection(comparison: Comparison, isBrief: boolean): Content {
  const { settings, windowReason, scenarios: compared } = comparison;
  const [leading, further] = comparisonTables(comparison);
  const { missions, sunlight } = missionTables(comparison);
  const [isFew, isAlone] = [compared.length <= MOST_SIDEWAYS, compared.length === 1];
  const verdicts = compared.map(({ name, coverage, margin }) =>
    coverage.revisit
      ? `${name}, with ${plural(coverage.satellites, 'satellite')}. ${describeRevisit(coverage.revisit)}`
      : `${name}: ${formatPercent(coverage.overall.continuousAreaPct)} % always covered, with ${plural(coverage.satellites, 'satellite')}. ${margin && 'holds' in margin ? describeMargin(margin, settings) : ''}`,
  );
  return section(
    'Coverage',
    isAlone || (isFew && !isBrief) ? bullets(verdicts) : [],
    isFew && !isBrief
      ? sidewaysTableBlock(comparisonTable(comparison))
      : tableBlock(
          isAlone
            ? { ...leading, caption: undefined, rows: [{ cells: leading.rows[0].cells }] }
            : leading,
        ),
    paragraph(
      `${isAlone ? 'Settings' : 'Settings for all designs'}: ${describeSettings(settings)}.${windowReason ? ` Time-stepped mode stands in for steady-state mode. ${windowReason}` : ''}`,
    ),
    compared.map(({ name, coverage: { revisit } }) =>
      methodNote(
        isAlone ? 'Revisit' : `Revisit of ${name}`,
        revisit && describeRevisitMethod(revisit),
      ),
    ),
    further && !isFew && !isBrief ? tableBlock(further) : [],
    [...missions, ...(sunlight && !isBrief ? [sunlight] : [])].map((table) => tableBlock(table)),
  );
}

function mapSections({ comparison, network }: StudyResults, isBrief: boolean): Content[] {
  const compared = comparison.scenarios;
  const [baseline, ...others] = compared;
  const { label } = meritOf(baseline.coverage.metric);
  const hasOwnPictures = Boolean(network) || comparesRadios(comparison);
  const across = compared.length > 2 || hasOwnPictures ? 2 : undefined;
  // Like maps and flat lines would fill pages, and say nothing.
  const isAlike =
    others.length > 0 &&
    others.every(({ coverage }) =>
      coverage.values.every((value, cell) => Object.is(value, baseline.coverage.values[cell])),
    );
  const hasGaps = compared.some(({ coverage }) => coverage.overall.availabilityPct < 100);
  const maps = comparedMaps(
    isAlike ? [{ ...baseline, name: 'Every design gives this same map' }] : compared,
  );
  const profiles = [
    latitudeFigure(comparison, baseline.coverage.revisit ? 'maxGapS' : 'meanFold'),
    ...(hasGaps ? [latitudeFigure(comparison, 'availabilityPct')] : []),
  ];
  return [
    section(
      isAlike || !others.length ? label : `${label}, on one scale`,
      ...figures(maps, isAlike ? 1 : across),
    ),
    others.length && !isAlike && !isBrief
      ? section('Differences from the baseline', ...figures(differenceFigures(comparison), across))
      : [],
    hasOwnPictures || (isBrief && !hasGaps)
      ? []
      : section(
          'By latitude',
          ...figures(profiles, compared.length <= MOST_SIDEWAYS && hasGaps ? 2 : 1),
        ),
  ];
}

export function studyReport({ lead, globe, ...content }: StudyContent): Report {
  // A single stage would only repeat the first page.
  const details = content.details?.filter((own) => own.kind !== 'stages' || own.stages.length > 1);
  const results = { ...content, details, search: lead && searchOfStudy(lead) };
  const [first, ...costs] = decisionSections(results);
  const shown = withLetters(results);
  const { scenarios, comparison, network, search, masking, cover = {} } = shown;
  const [inputs, isAlone] = [comparedInputsOf(shown), scenarios.length === 1];
  const changes = inputDifferenceTable(inputs, true);
  // A report that has a question of its own keeps the rest short.
  const isBrief =
    isAlone || Boolean(search ?? network) || costs.length > 0 || comparesRadios(comparison);
  // Between unlike designs nearly every input differs, and the table of shells says so better.
  const showsChanges =
    !isAlone && !search && scenarios.length <= MOST_SIDEWAYS && changes.rows.length <= MOST_CHANGES;
  const detailed = detailSections(results).map(sectionBlock);
  return {
    kicker: 'Study report',
    title: studyTitleOf(results),
    author: cover.author?.trim(),
    body: [
      sectionBlock(first),
      comparison.warnings.map(warningParagraph),
      [describeBeams(comparison.scenarios), masking].flatMap((words) =>
        words ? paragraph(words) : [],
      ),
      cover.notes?.trim()
        ? section('Notes', { stack: [paragraph(cover.notes.trim())], unbreakable: false })
        : [],
      // A lone design is studied for its stages or its mission, so those come first.
      ...(isAlone ? detailed : []),
      figures([globeFigure(isAlone ? 'The constellation' : scenarios[globe.shown].name, globe)]),
      ...costs.map(sectionBlock),
      ...(isAlone ? [] : detailed),
      search ? sectionBlock(search.answer) : [],
      coverageSection(comparison, isBrief),
      ...serviceSections(shown).map(sectionBlock),
      section(
        'Inputs',
        tableBlock(designInputTable(inputs)),
        showsChanges ? tableBlock(changes) : [],
      ),
      // The map of the last stage is that of a lone design.
      isAlone && details?.some(({ kind }) => kind === 'stages') ? [] : mapSections(shown, isBrief),
      // The designs of the plots are left to the workbook, as their list would start a page of its own.
      search?.method.blocks.flatMap((block) =>
        'text' in block && !block.isHint
          ? methodNote(search.method.title, prose(block.label && `${block.label}:`, block.text))
          : [],
      ) ?? [],
    ],
    assumptions: assumptionsOf(
      comparison.settings,
      scenarios.flatMap(({ shells }) => shells),
      Boolean(comparison.scenarios[0].coverage.revisit),
    ),
  };
}
