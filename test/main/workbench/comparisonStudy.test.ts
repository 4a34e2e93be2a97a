import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { sheetNames } from '../../../main/formats/workbook';
import { comparisonStudy, usualComparison } from '../../../main/workbench/comparisonStudy';
import { compute } from '../../support/compute';
import { testEngine } from '../../support/engine';
import { tempDir, tempFile, trackweave } from '../../support/files';
import { pdfLayout, pdfPages } from '../../support/pdf';
import { scenarioFile, walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

const engine = testEngine();
const STEADY_STATE = { mode: 'long-run', durationS: undefined, stepS: undefined };
const ALWAYS = [{ kind: 'coverage' }];
const LAUNCHING = { longestWaitDays: 0 };
const design = (name, satellites, planes, rest) =>
  scenarioOf([walker({ altitudeKm: 12_000, satellites, planes, phasing: 1 })], STEADY_STATE, {
    name,
    ...rest,
  });
/** The first has gaps. With no waiting, the others take 3 and 6 launches. */
const three = (first, second, third) => [
  design('Sparse', 4, 2, { requirements: ALWAYS, analysis: LAUNCHING, ...first }),
  design('Few planes', 24, 3, second),
  design('Few satellites', 18, 6, third),
];
const studyOf = (scenarios, cover) =>
  comparisonStudy(engine, { ...usualComparison(scenarios, {}, 1), cover });
const plainSpaces = (text) => text.replaceAll('\u00a0', ' ');
const PRICES = { firstSatellite: 1, launch: 10, currency: 'USD' };

test('with no prices the fewest satellites that pass win, and with prices the lowest cost', async () => {
  expect((await studyOf(three())).summary).toMatchObject({
    recommended: 2,
    conclusion:
      'Design C, “Few satellites”, is recommended: 18 satellites at 12,000 km, inclined at 53°. Design C meets every requirement, with 6 satellites fewer than design B, the runner-up. Design A fails requirement 1.',
  });
  const { summary, sections } = await studyOf(three({ cost: PRICES }));
  expect([summary.recommended, ...summary.designs.map(({ figures }) => figures.cost)]).toEqual([
    1, 24, 54, 78,
  ]);
  expect(plainSpaces(summary.conclusion)).toContain('costs 24 M USD (30.8 %) less than design C');
  const { table } = sections[0].blocks.find(
    ({ table }) => table?.title === 'Trade-offs of design B',
  );
  expect(table.rows[0].cells).toEqual({
    figure: 'Satellites',
    own: '24',
    better: '18',
    rival: 'Design C',
  });
  expect(
    sections[1].blocks[0].table.rows.map(({ cells }) =>
      plainSpaces(`${cells.price}, ${cells.whose}: ${cells.to} ${cells.move} ${cells.winner}`),
    ),
  ).toEqual([
    'First satellite, Design B alone: 2 M USD +100 % Design C',
    'Each launch, Design B alone: 18 M USD +80 % Design C',
    'First satellite, All designs: 5 M USD +400 % Design C',
    'Each launch, All designs: 2 M USD −80 % Design C',
  ]);
});

test('a winner that passes with gaps says so on the first page, with its worst place', async () => {
  const { sections } = await studyOf(
    three({ requirements: [{ kind: 'availability', leastPct: 50 }] }),
  );
  const { cells, overall } = await compute(three()[0]);
  const { text } = sections[0].blocks.find(({ label }) => label === 'Drawbacks');
  expect(text).toContain(
    `availability is ${overall.availabilityPct.toFixed(2)} % on average, and ${Math.min(...cells.availabilityPct).toFixed(1)} %`,
  );
});

test('where no design passes, none is recommended', async () => {
  const study = await studyOf(
    three({ requirements: [{ kind: 'coverage', fold: 9 }], cost: PRICES }),
  );
  expect(study.summary).toMatchObject({
    recommended: null,
    conclusion: expect.stringMatching(
      /so none is recommended\. Designs A, B and C fail requirement 1\.$/,
    ),
  });
  const [first] = await pdfPages((await study.report()).content);
  expect(first).not.toMatch(/Reason\.|is recommended:|A, recommended/);
});

test('a design keeps the prices that it gives and borrows the rest, and currencies are not mixed', async () => {
  const costsOf = async (...rest) => {
    const { summary } = await studyOf(three({ cost: PRICES }, ...rest));
    return [summary.designs.map(({ figures }) => figures.cost), summary.warnings.join(' ')];
  };
  expect(await costsOf({ cost: { firstSatellite: 3 } })).toEqual([
    [24, 102, 78],
    expect.stringMatching(/different prices/),
  ]);
  expect(await costsOf({ cost: { launch: 1, currency: 'EUR' } })).toEqual([
    [null, null, null],
    expect.stringMatching(/in USD and EUR, so costs are not compared/),
  ]);
});

const COVER = {
  title: '=1+1 <b>星座</b>',
  author: '@Systems',
  notes: '=HYPERLINK("x")\nSecond line & more',
};

test('the first page has the cover, the requirements and the choice, and the method has the rule', async () => {
  const cost = { ...PRICES, launch: 60, examples: ['launch'] };
  const { content } = await (await studyOf(three({ cost }), COVER)).report();
  const pages = await pdfPages(content);
  expect(pages.join(' ')).toMatch(/Method and assumptions.*lowest cost is recommended/);
  expect(pages[0]).toMatch(
    /=1\+1 <b>\s?星座\s?<\/b> @Systems.*Design B, “Few planes”, is recommended.*Reason.*Trade-offs.*Example values are used for launches.*1\. At least 1-fold.*Second line/,
  );
  expect((await pdfLayout(content)).filter(({ overflows }) => overflows)).toEqual([]);
});

test('the workbook has a sheet for each table, with numbers as numbers and no formula', async () => {
  const { content } = await (
    await studyOf(three({ cost: PRICES }, { name: '=SUM(A1)' }), COVER)
  ).workbook();
  const sheets = Object.fromEntries(
    (await readWorkbook(Buffer.from(content))).map(({ sheet, data }) => [sheet, data]),
  );
  expect(Object.keys(sheets)).toEqual(
    expect.arrayContaining([
      'Summary',
      'Designs',
      'Requirements',
      'Prices',
      'Stages',
      'Cost by year',
      'Coverage',
    ]),
  );
  expect(sheets.Designs.slice(0, 3)).toEqual([
    [
      'Design',
      'Name',
      'Altitude (km)',
      'Satellites',
      'Launches to deploy',
      'Cost, present value (M USD)',
      'Result',
    ],
    ['A', 'Sparse', 12_000, 4, 2, 24, 'fail'],
    ['B', '=SUM(A1)', 12_000, 24, 3, 54, 'recommended'],
  ]);
  expect(sheets.Summary).toEqual(
    expect.arrayContaining([
      ['Title', COVER.title],
      ['Notes', COVER.notes],
    ]),
  );
  expect(
    Object.values(unzipSync(content)).filter((bytes) => /<f[ >]/.test(strFromU8(bytes))),
  ).toEqual([]);
});

test('sheets get names that Excel takes', () => {
  expect(
    sheetNames(['a/b: [c]?', 'Stages', 'stages', 'History', 'x'.repeat(40), 'x'.repeat(41), "''"]),
  ).toEqual([
    'a b   c',
    'Stages',
    'stages 2',
    'History 2',
    'x'.repeat(31),
    `${'x'.repeat(29)} 2`,
    'Table',
  ]);
});

test('the command writes the study of one design, with its stages and their order', async () => {
  const shells = [walker({ altitudeKm: 900 }), walker({ altitudeKm: 8000 })];
  const [file, out] = [
    tempFile(scenarioFile(shells, STEADY_STATE, { requirements: ALWAYS })),
    tempDir(),
  ];
  expect(trackweave('study', file, '--out', join(out, 'study.docx'))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--out: must end in \.pdf/),
  });
  expect(
    trackweave('study', file, '--out', join(out, 'study.pdf'), '--author', 'Systems').status,
  ).toBe(0);
  expect((await pdfPages(readFileSync(join(out, 'study.pdf')))).join(' ')).toMatch(
    /Systems.*This design meets every requirement, with 48 satellites in 2 shells.*Stages.*Timeline.*Deployment order/,
  );
});

test('of designs of one size, the one with the widest coverage margin is recommended', async () => {
  const designs = [8000, 9000, 8500].map((altitudeKm) =>
    scenarioOf(
      [walker({ satellites: 24, planes: 6, altitudeKm })],
      { mode: 'long-run', durationS: undefined, stepS: undefined, gridDeg: 10 },
      { name: `${altitudeKm} km` },
    ),
  );
  const { summary } = await comparisonStudy(engine, usualComparison(designs, {}));
  const marginsKm = summary.designs.map(({ figures }) => figures.marginKm);
  expect(summary.recommended).toBe(1);
  expect(summary.conclusion).toContain(
    `So do designs A and C, with as many satellites, but design B has at least ${Number((marginsKm[1] - marginsKm[2]).toFixed(1))} km more`,
  );
});
