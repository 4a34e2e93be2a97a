import { setImmediate as nextTurn } from 'node:timers/promises';
import { Zip, ZipDeflate } from 'fflate';
import {
  ANALYSIS_NAMES,
  OPERATIONS,
  reportedAnalyses,
  sectionOf,
  subjectOf,
  warningsOf,
} from '../../app/analyses/registry';
import { INTERCHANGE_FORMATS, type CallInput } from '../../app/api';
import { cancelled } from '../../app/basics/errors';
import { shortened } from '../../app/basics/names';
import type { CallContext } from '../../app/basics/progress';
import { safeFileName } from '../../app/files/fileName';
import type { NamedFile } from '../../app/results';
import { studyTitleOf } from '../../app/study/study';
import { toCsv } from '../formats/csv';
import { ephemerisFiles } from '../formats/export/ephemerides';
import { exportWarnings } from '../formats/export/exportWarnings';
import { markedForExcel, type OutputFile } from '../formats/files';
import { scenarioJsonSchema, toJsonText } from '../formats/scenarioFile';
import { analyseEach, analyseOrRefuse } from './analyses';
import { comparisonStudy, searchStudy, type ComparisonStudy } from './comparisonStudy';
import type { Engine } from './engine';
import { hypatiaFiles, interchangeFile } from './interchange';
import { assess } from './merits';
import { coverageFiles, sectionFiles, shellsFile } from './outputs';
import { samplingWarningsOf } from './scenarios';
import { Search } from './searches/driver';
import { analysisStudy, coverageStudy, studyOfPaper, summaryFiles, type Study } from './studies';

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

async function zipOf(
  files: OutputFile[],
  context: CallContext,
  name = 'all.zip',
): Promise<OutputFile> {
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
  return { name, content: Buffer.concat(pieces) };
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

/** A study's report, or a ZIP file of all that it has. */
async function fileOfStudy(study: Study, file: string, context: CallContext): Promise<OutputFile> {
  const report = await study.report();
  return file.endsWith('.pdf')
    ? report
    : zipOf([report, ...study.tables(), ...summaryFiles(study)], context);
}

export async function exportScenario(
  engine: Engine,
  { scenario, file, ...choice }: CallInput<'export.scenario'>,
): Promise<NamedFile> {
  const source = { name: 'scenario.trackweave', content: toJsonText(scenario) };
  const warnings = [...exportWarnings(scenario, file, choice.hours)];
  const zipped = (files: OutputFile[]): Promise<OutputFile> => zipOf(files, engine.context, file);
  const make = async (): Promise<OutputFile> => {
    const format = INTERCHANGE_FORMATS.find((one) => one === file);
    if (format) return interchangeFile(engine, { scenario, format, ...choice });
    if (file === 'scenario.trackweave') return source;
    if (file === 'schema.json') return { name: file, content: toJsonText(scenarioJsonSchema()) };
    if (file === 'shells.csv') return shellsFile(scenario);
    if (file === 'hypatia.zip') return zipped(await hypatiaFiles(engine, scenario));
    if (file === 'oem.zip' || file === 'stk.zip')
      return zipped(ephemerisFiles(scenario, file === 'oem.zip' ? 'oem' : 'stk-e', choice));
    if (file === 'operations.pdf')
      return {
        ...(await (await analysisStudy(engine, scenario, OPERATIONS)).report()),
        name: file,
      };
    if (file === 'passes.csv') {
      const passes = await analyseOrRefuse(engine, scenario, 'passes');
      warnings.push(...warningsOf([passes]));
      return sectionFiles([sectionOf(passes)]).find(({ name }) => name === file)!;
    }
    if (file.endsWith('.csv')) {
      warnings.push(...samplingWarningsOf(scenario));
      return coverageFiles(scenario, await assess(engine, scenario)).find(
        ({ name }) => name === file,
      )!;
    }
    const names = file === 'full-report.pdf' ? ANALYSIS_NAMES : reportedAnalyses(scenario);
    const study = await coverageStudy(engine, scenario, names);
    if (file.endsWith('.pdf')) return study.report();
    const passes = await analyseEach(engine, scenario, ['passes']);
    const own = [
      await study.report(),
      ...study.tables(),
      ...summaryFiles(study, warningsOf(passes)),
    ];
    const tables = sectionFiles([...study.analyses, ...passes].map(sectionOf));
    return zipOf(
      [...own, ...tables.filter(({ name }) => own.every((one) => one.name !== name)), source],
      engine.context,
    );
  };
  const made = await offer(scenario.name, await make(), engine.context);
  return warnings.length ? { ...made, warnings: [...new Set(warnings)] } : made;
}

/** So that two names fit in a file's. */
const LONGEST_COMPARED_NAME = 28;

async function offerStudy(
  study: ComparisonStudy,
  file: CallInput<'export.comparison'>['file'],
  context: CallContext,
): Promise<NamedFile> {
  const { scenarios, cover, search } = study.results;
  const names = scenarios.map(({ name }) =>
    shortened(name, LONGEST_COMPARED_NAME).replace(' … ', ' '),
  );
  const isTitled = cover?.title?.trim() || search || names.length === 1;
  const subject = isTitled ? studyTitleOf(study.results) : names.join(' vs ');
  if (file === 'comparison.csv')
    return { ...(await offer(subject, study.tables()[0], context)), warnings: study.warnings };
  const made = file === 'study.xlsx' ? study.workbook() : fileOfStudy(study, file, context);
  return offer(subject, await made, context);
}

export async function exportComparison(
  engine: Engine,
  { file, ...asked }: CallInput<'export.comparison'>,
): Promise<NamedFile> {
  const isTableOnly = file === 'comparison.csv';
  const choices = isTableOnly ? { ...asked, hasNetwork: false, hasOperations: false } : asked;
  return offerStudy(await comparisonStudy(engine, choices), file, engine.context);
}

export async function exportFamilies(
  engine: Engine,
  { scenario, state, file, cover }: CallInput<'export.need'>,
): Promise<NamedFile> {
  const outcome = await new Search(engine, 'need', scenario).judge(state);
  return offerStudy(await searchStudy(engine, outcome, cover), file, engine.context);
}

export async function exportAnalyses(
  engine: Engine,
  { scenario, names, isReportOnly }: CallInput<'export.analyses'>,
): Promise<NamedFile> {
  const study = await analysisStudy(engine, scenario, names);
  if (!isReportOnly) {
    const all = await fileOfStudy(study, 'all.zip', engine.context);
    return offer(`${scenario.name} ${names.join(' ')}`, all, engine.context);
  }
  const name = `${subjectOf(study.analyses).toLowerCase()} report.pdf`;
  return offer(scenario.name, { ...(await study.report()), name }, engine.context);
}

export async function exportPaper(
  engine: Engine,
  { file }: CallInput<'export.paper'>,
): Promise<NamedFile> {
  const output = await fileOfStudy(await studyOfPaper(engine), file, engine.context);
  return offer('The paper, reproduced', output, engine.context);
}

export function exportTable({ name, records }: CallInput<'export.table'>): Promise<NamedFile> {
  return offer(name, { name: '.csv', content: toCsv(records) }, {});
}
