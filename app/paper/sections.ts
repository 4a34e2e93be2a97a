import { cellMap, method } from '../analyses/commonBlocks';
import { cycleTable } from '../analyses/cycles';
import { trackFigure } from '../analyses/geometry';
import { networkComparisonBlocks } from '../analyses/networkComparison';
import { nodeFigure } from '../analyses/precession';
import { approachFigure } from '../analyses/safety';
import { stageCoverageTable } from '../analyses/stages';
import { cycleCloseUpFigure, syncFigure } from '../analyses/sync';
import { CHAINS_BUY } from '../analyses/year';
import { plural } from '../basics/format';
import { sum } from '../basics/maths';
import { plots, type Block, type Section } from '../blocks';
import { foldScale } from '../charts/colourScale';
import type { Figure } from '../charts/figure';
import { globeFigure } from '../charts/globe';
import { bandSketch, beamSketch, sketchFigure } from '../charts/sketches';
import { MARGIN_MEANING } from '../coverage/margin';
import { MERITS } from '../merits';
import type { PatternFigures } from '../shells/shells';
import { meritColumns } from '../tables/coverage';
import { figuresTable, shellColumns } from '../tables/shells';
import { formatCell, headingOf, tableOf, type Column, type Table } from '../tables/table';
import type { Chapter, Claim } from './claim';
import { claimTable, paperClaims } from './claims';
import { crossLinkTable } from './networkClaims';
import { matchesPrint, PUBLISHED } from './published';
import type { PaperStudy } from './study';

/** The same figure, under the paper's number. */
function numbered(number: number, figure: Figure): Figure {
  const title = `Fig. ${number}. ${figure.title}`;
  return {
    ...figure,
    title,
    option: (surface) => {
      const option = figure.option(surface);
      return { ...option, title: { ...option.title, text: title } };
    },
  };
}

function table3(shells: PatternFigures[]): Table {
  const keys = Object.keys(PUBLISHED.table3) as (keyof typeof PUBLISHED.table3)[];
  const rows = shellColumns(keys).map((column, row) => {
    const [key, printed] = [keys[row], PUBLISHED.table3[keys[row]]];
    return {
      cells: {
        figure: headingOf(column),
        ...Object.fromEntries(
          shells.map((shell, at) => [`chain${at + 1}`, formatCell(shell[key], column)]),
        ),
      },
      marks: Object.fromEntries(
        shells.map((shell, at) => [
          `chain${at + 1}`,
          {
            note: `printed ${printed[at]}`,
            tone: matchesPrint(shell[key], printed[at]) ? undefined : ('warning' as const),
          },
        ]),
      ),
    };
  });
  const columns = [
    { key: 'figure', label: 'Figure' },
    ...shells.map(({ name }, at) => ({ key: `chain${at + 1}`, label: name, format: 4 })),
  ];
  return { title: 'Table 3. Coverage parameters of the chains', columns, rows };
}

function instantMaps({ instants, stages }: PaperStudy): Block {
  const scale = foldScale('Fold', stages[2].coverage.overall.maxFold);
  const pictures = instants.map((layer, at) => {
    const title = `${plural(at + 1, 'chain')} at the epoch`;
    const { figure, map } = cellMap(
      { title, cells: { layer, scale } },
      { label: 'Fold', format: 0 },
    );
    return { figure: numbered(9 + at, figure), map };
  });
  return { pictures };
}

function contenderTable({ contenders }: PaperStudy): Table {
  const columns = [
    { key: 'name', label: 'Design' },
    ...shellColumns(['satellites', 'planes']),
    ...meritColumns(['marginKm']),
    ...shellColumns(['minSeparationKm']),
  ];
  const rows = contenders.map(({ name, shells, marginKm }) => ({
    name,
    marginKm,
    satellites: sum(shells.map(({ satellites }) => satellites)),
    planes: sum(shells.map(({ planes = 0 }) => planes)),
    minSeparationKm: MERITS.minSeparationKm.of(shells),
  }));
  return {
    ...tableOf('Against Walker shells of the same altitude and beam', columns, rows),
    caption: `Coverage margin. ${MARGIN_MEANING}`,
  };
}

const TALLY_COLUMNS: Column[] = [
  { key: 'holds', label: 'Claims that hold', format: 0 },
  { key: 'partly', label: 'Claims that hold in part', format: 0 },
  { key: 'fails', label: 'Claims that do not hold', format: 0 },
];

function tallyOf(claims: Claim[]): Block {
  const count = (verdict: Claim['verdict']): number =>
    claims.filter((claim) => claim.verdict === verdict).length;
  return {
    tiles: TALLY_COLUMNS,
    values: { holds: count('holds'), partly: count('partly'), fails: count('does not hold') },
  };
}

/** The paper's argument in its own order, recomputed, with each claim beside what we find. */
export function paperSections(study: PaperStudy): Section[] {
  const { walkers, chains } = study;
  const { geometry } = chains;
  const byChapter = paperClaims(study);
  const claims = Object.values(byChapter).flat();
  const claimsOf = (chapter: Chapter): Block => ({
    file: `claims-${chapter}`,
    table: claimTable(byChapter[chapter]),
  });
  return [
    {
      title: 'The argument',
      blocks: [
        tallyOf(claims),
        {
          text: 'Wang et al. (2024) ask why Starlink Phase III uses chains (satellites spaced along one repeating ground track) instead of Walker shells. We confirm that the ground tracks repeat, but a Walker shell covers the same latitudes with fewer satellites.',
        },
        method(
          `This study recomputes ${PUBLISHED.source}. Only the paper’s printed values are stored; every other figure is computed when the study runs.`,
        ),
        { file: 'claims', table: claimTable(claims) },
      ],
    },
    {
      title: 'Walker shells drift',
      blocks: [
        tallyOf(byChapter.walkers),
        {
          text: 'The five shells of Phases I and II have different RAAN drift rates, so their joint pattern keeps changing. Matching the rates by altitude alone would put the shells thousands of kilometres apart.',
        },
        method(
          'The Earth’s oblateness (J2) makes every orbital plane precess, at a rate set by altitude and inclination.',
        ),
        {
          file: 'table-1',
          table: figuresTable(
            'Table 1. Phases I and II',
            ['planes', 'satellites', 'altitudeKm', 'inclinationDeg', 'nodalRateDegPerDay'],
            walkers.precession.shells,
          ),
        },
        plots(numbered(3, nodeFigure(walkers.precession))),
        plots(numbered(4, syncFigure(walkers.sync))),
        claimsOf('walkers'),
      ],
    },
    {
      title: 'Chains repeat their tracks',
      blocks: [
        tallyOf(byChapter.chains),
        {
          text: 'An orbit with 31 revolutions in 2 nodal days repeats its ground track. Its altitude hardly depends on inclination, so three such orbits fit within 10 km.',
        },
        method(
          'Each satellite’s ascending node lies a little west of that of the satellite behind it, which puts all satellites of a chain on one ground track.',
        ),
        {
          file: 'table-2',
          table: figuresTable(
            'Table 2. Phase III',
            [
              'satellites',
              'inclinationDeg',
              'altitudeKm',
              'repeatAltitudeKm',
              'nodalRateDegPerDay',
              'minSeparationKm',
            ],
            geometry.shells,
          ),
        },
        { pictures: [{ figure: numbered(1, trackFigure(geometry)), map: {} }] },
        plots(numbered(5, syncFigure(chains.sync)), numbered(5, cycleCloseUpFigure(chains.sync))),
        plots(
          numbered(6, globeFigure('Chain 1 in space', study.firstChain)),
          approachFigure(chains.safety.shells[0], chains.safety.settings.warnBelowKm),
        ),
        claimsOf('chains'),
      ],
    },
    {
      title: 'Bands of coverage',
      blocks: [
        tallyOf(byChapter.bands),
        {
          text: 'Adjacent footprints overlap to form a continuously covered band (street of coverage) along the ground track. One band is too narrow to reach the next track, so the design uses three chains side by side.',
        },
        plots(
          numbered(7, sketchFigure('The beam', beamSketch(geometry.reference), 0)),
          numbered(8, sketchFigure('The band', bandSketch(geometry.reference), 0)),
        ),
        { file: 'table-3', table: table3(geometry.shells) },
        { file: 'cycles', table: cycleTable(chains.cycles) },
        claimsOf('bands'),
      ],
    },
    {
      title: 'Coverage',
      blocks: [
        tallyOf(byChapter.coverage),
        {
          text: 'The paper maps the fold at one time, as each chain is added. The table gives steady-state coverage between 53°S and 53°N.',
        },
        instantMaps(study),
        { file: 'stages', table: stageCoverageTable(study.stages) },
        method(CHAINS_BUY),
        { file: 'contenders', table: contenderTable(study) },
        claimsOf('coverage'),
      ],
    },
    {
      title: 'The network',
      blocks: [
        tallyOf(byChapter.network),
        {
          text: 'The paper argues that chains simplify routing and laser inter-satellite links (ISLs), but computes neither. We compare Phase III with two Walker shells on a sample of five routes.',
        },
        method(
          'The Walker shells have Phase III’s altitude and beam, and were chosen for coverage, not for their networks. Every design has an automatic topology of four ISLs per satellite.',
        ),
        ...networkComparisonBlocks(study.networks),
        { file: 'cross-links', table: crossLinkTable(study) },
        claimsOf('network'),
      ],
    },
  ];
}
