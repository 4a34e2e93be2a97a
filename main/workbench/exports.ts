import { setImmediate as nextTurn } from 'node:timers/promises';
import { Zip, ZipDeflate } from 'fflate';
import { networkSection } from '../../app/analyses/networkComparison';
import { operationsSection } from '../../app/analyses/operationsComparison';
import {
  ANALYSIS_NAMES,
  OPERATIONS,
  reportedAnalyses,
  sectionOf,
  subjectOf,
  warningsOf,
} from '../../app/analyses/registry';
import { INTERCHANGE_FORMATS, type CallInput } from '../../app/api';
import { badInput, cancelled } from '../../app/basics/errors';
import { plural } from '../../app/basics/format';
import { shortened } from '../../app/basics/names';
import type { CallContext } from '../../app/basics/progress';
import { describeWhere } from '../../app/coverage/describe';
import { safeFileName } from '../../app/files/fileName';
import { inWords } from '../../app/messages/message';
import { paperSections } from '../../app/paper/sections';
import type { NamedFile } from '../../app/results';
import { FAMILIES, FAMILY_NAMES } from '../../app/scenario/searchSettings';
import { describeMasking, withMask } from '../../app/scenario/withMask';
import { familySections } from '../../app/search/familyBlocks';
import type { FamilyOutcome } from '../../app/search/familyState';
import { toCsv } from '../formats/csv';
import { ephemerisFiles } from '../formats/export/ephemerides';
import { exportWarnings } from '../formats/export/exportWarnings';
import { markedForExcel, type OutputFile } from '../formats/files';
import { scenarioJsonSchema, toJsonText } from '../formats/scenarioFile';
import { checkScenario } from '../numerics/checkScenario';
import { activeShells } from '../numerics/shells/models';
import { coverageWarnings } from '../numerics/shells/sampling';
import { analyse, analyseEach } from './analyses';
import { compare } from './compare';
import { compareNetworks } from './compareNetworks';
import { compareOperations } from './compareOperations';
import type { Engine } from './engine';
import { hypatiaFiles, interchangeFile } from './interchange';
import { judgeRequirements } from './merits';
import {
  analysisReportFile,
  comparisonFile,
  dataFiles,
  reportFile,
  scenarioReportFile,
  sectionFiles,
  shellsFile,
} from './outputs';
import { paperStudy } from './paperStudy';
import { judgeFamilies } from './searches/families';

/** A file's bytes in pieces, with other calls answered in between. */
async function* piecesOf(
  file: OutputFile,
  { signal }: CallContext,
): AsyncGenerator<Uint8Array, void, void> {
  const { content } = file.name === 'omm.csv' ? file : markedForExcel(file);
  if (content instanceof Uint8Array) return yield content;
  if (typeof content === 'string') return yield Buffer.from(content);
  for (const text of content) {
    if (signal?.aborted) throw cancelled();
    yield Buffer.from(text);
    await nextTurn();
  }
}

async function zipOf(files: OutputFile[], context: CallContext): Promise<OutputFile> {
  const pieces: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  for (const file of files) {
    const entry = new ZipDeflate(file.name, { level: 3 });
    zip.add(entry);
    for await (const piece of piecesOf(file, context)) entry.push(piece);
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  return { name: 'all.zip', content: Buffer.concat(pieces) };
}

/** A file for the user to save, named after what it is about. */
export async function offer(
  subject: string,
  file: OutputFile,
  context: CallContext,
): Promise<NamedFile> {
  const pieces: Uint8Array[] = [];
  for await (const piece of piecesOf(file, context)) pieces.push(piece);
  const ending = file.name.replace(/^all(?=\.)|^scenario(?=\.)/, '').replace(/^\w/, ' $&');
  return { name: safeFileName(subject, ending), bytes: new Uint8Array(Buffer.concat(pieces)) };
}

export async function exportScenario(
  engine: Engine,
  { scenario: draft, file, ...choice }: CallInput<'export.scenario'>,
  context: CallContext,
): Promise<NamedFile> {
  const scenario = checkScenario(draft);
  const source = { name: 'scenario.trackweave', content: toJsonText(scenario) };
  const warnings = [...exportWarnings(scenario, file, choice.hours)];
  const make = async (): Promise<OutputFile> => {
    const format = INTERCHANGE_FORMATS.find((one) => one === file);
    if (format) return interchangeFile(engine, { scenario, format }, context);
    if (file === 'scenario.trackweave') return source;
    if (file === 'schema.json') return { name: file, content: toJsonText(scenarioJsonSchema()) };
    const zipped = async (files: OutputFile[]): Promise<OutputFile> => ({
      ...(await zipOf(files, context)),
      name: file,
    });
    if (file === 'hypatia.zip') return zipped(await hypatiaFiles(engine, scenario, context));
    if (file === 'oem.zip' || file === 'stk.zip')
      return zipped(ephemerisFiles(scenario, file === 'oem.zip' ? 'oem' : 'stk-e', choice));
    if (file === 'operations.pdf') {
      const analyses = await analyseEach(engine, scenario, OPERATIONS, context);
      return {
        ...(await analysisReportFile(engine, scenario, analyses, context)),
        name: file,
      };
    }
    if (file === 'shells.csv') return shellsFile(scenario);
    if (file === 'passes.csv') {
      const passes = await analyse(engine, { scenario, name: 'passes' }, context);
      if (passes.kind === 'none') throw badInput(passes.reason);
      warnings.push(...warningsOf([passes]));
      return sectionFiles([sectionOf(passes)]).find(({ name }) => name === file)!;
    }
    const result = await engine.coverage.get(scenario, context);
    const judged = {
      result,
      verdicts: await judgeRequirements(engine, scenario, context),
      margin: await engine.prove(scenario, context),
    };
    const wanted = dataFiles(scenario, judged).find(({ name }) => name === file);
    if (wanted) {
      warnings.push(...coverageWarnings(scenario).map(inWords));
      return wanted;
    }
    const names = file === 'full-report.pdf' ? ANALYSIS_NAMES : reportedAnalyses(scenario);
    const analyses = await analyseEach(engine, scenario, names, context);
    const report = await scenarioReportFile(engine, { scenario, result, analyses }, context);
    if (file.endsWith('.pdf')) return report;
    const passes = await analyseEach(engine, scenario, ['passes'], context);
    const data = dataFiles(scenario, { ...judged, warnings: warningsOf([...analyses, ...passes]) });
    const tables = sectionFiles([...analyses, ...passes].map(sectionOf)).filter(({ name }) =>
      data.every((own) => own.name !== name),
    );
    return zipOf([report, ...data, ...tables, source], context);
  };
  const made = await offer(scenario.name, await make(), context);
  return warnings.length ? { ...made, warnings: [...new Set(warnings)] } : made;
}

/** So that two names fit in a file's. */
const LONGEST_COMPARED_NAME = 28;

export async function exportComparison(
  engine: Engine,
  asked: CallInput<'export.comparison'>,
  context: CallContext,
  lead?: FamilyOutcome,
): Promise<NamedFile> {
  const { scenarios: given, file, rates, maskDeg } = asked;
  const scenarios = given.map((scenario) => withMask(scenario, maskDeg));
  const request = { ...asked, scenarios };
  const comparison = await compare(engine, request, context);
  const subject = lead
    ? `Designs for ${describeWhere(request.settings)}`
    : scenarios
        .map(({ name }) => shortened(name, LONGEST_COMPARED_NAME).replace(' … ', ' '))
        .join(' vs ');
  const table = comparisonFile(comparison);
  if (file === 'comparison.csv')
    return { ...(await offer(subject, table, context)), warnings: comparison.warnings };
  const network = request.hasNetwork
    ? await compareNetworks(engine, scenarios, context, rates)
    : undefined;
  const operations =
    request.hasOperations === false ? undefined : await compareOperations(engine, request, context);
  const sections = [
    ...(lead ? familySections(lead) : []),
    ...(network ? [networkSection(network)] : []),
    ...(operations ? [operationsSection(operations)] : []),
  ];
  const report = await reportFile(
    engine,
    {
      kind: 'comparison',
      scenarios,
      comparison,
      lead,
      network,
      operations,
      masking: describeMasking(given, maskDeg, (own) =>
        Math.min(...activeShells(own).map(({ minElevationDeg }) => minElevationDeg)),
      ),
    },
    context,
  );
  return offer(
    subject,
    file === 'report.pdf'
      ? report
      : await zipOf([report, table, ...sectionFiles(sections)], context),
    context,
  );
}

/** The comparison of each family's best, which opens with the search's own answer. */
export async function exportFamilies(
  engine: Engine,
  { scenario, state, file }: CallInput<'export.need'>,
  context: CallContext,
): Promise<NamedFile> {
  const outcome = await judgeFamilies(engine, checkScenario(scenario), state, context);
  // In the order of the families, so that each keeps its colour.
  const winners = FAMILY_NAMES.flatMap((name) =>
    outcome.families.flatMap(({ family, best }) =>
      family === name && best ? [{ family, ...best }] : [],
    ),
  );
  const scenarios = [...winners, ...(outcome.easier ? [outcome.easier] : [])].map((design) => ({
    ...design.scenario,
    name: `${FAMILIES[design.family]}, ${plural(design.figures.satellites, 'satellite')} in ${plural(design.planes, 'plane')}`,
  }));
  if (!scenarios.length)
    throw badInput('The search found no design, so there is nothing to compare.');

  return exportComparison(
    engine,
    { scenarios, settings: scenarios[0].coverage, metric: 'minFold', file },
    context,
    outcome,
  );
}

export async function exportAnalyses(
  engine: Engine,
  { scenario, names, isReportOnly }: CallInput<'export.analyses'>,
  context: CallContext,
): Promise<NamedFile> {
  const analyses = await analyseEach(engine, checkScenario(scenario), names, context);
  const report = await analysisReportFile(engine, scenario, analyses, context);
  if (isReportOnly)
    return offer(
      scenario.name,
      { ...report, name: `${subjectOf(analyses).toLowerCase()} report.pdf` },
      context,
    );
  const files = [report, ...sectionFiles(analyses.map(sectionOf))];
  return offer(`${scenario.name} ${names.join(' ')}`, await zipOf(files, context), context);
}

export async function exportPaper(
  engine: Engine,
  { file }: CallInput<'export.paper'>,
  context: CallContext,
): Promise<NamedFile> {
  const study = await paperStudy(engine, context);
  const report = await reportFile(engine, { kind: 'paper', study }, context);
  const output =
    file === 'report.pdf'
      ? report
      : await zipOf([report, ...sectionFiles(paperSections(study))], context);
  return offer('The paper, reproduced', output, context);
}

export function exportTable({ name, records }: CallInput<'export.table'>): Promise<NamedFile> {
  return offer(name, { name: '.csv', content: toCsv(records) }, {});
}
