import { cellMap } from '../analyses/commonBlocks';
import { cycleTable } from '../analyses/cycles';
import { trackFigure } from '../analyses/geometry';
import { networkComparisonBlocks } from '../analyses/networkComparison';
import { nodeFigure } from '../analyses/precession';
import { approachFigure } from '../analyses/safety';
import { stageCoverageTable } from '../analyses/stages';
import { cycleCloseUpFigure, syncFigure } from '../analyses/sync';
import { CHAINS_BUY } from '../analyses/year';
import { listOf, plural } from '../basics/format';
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
import { formatCell, headingOf, tableOf, type Table } from '../tables/table';
import type { Chapter } from './claim';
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
    caption: `Margin: ${MARGIN_MEANING}`,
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
  const tally = (['holds', 'partly', 'does not hold'] as const).map(
    (verdict) => claims.filter((claim) => claim.verdict === verdict).length,
  );
  return [
    {
      title: 'The argument',
      blocks: [
        {
          text: `This study recomputes ${PUBLISHED.source}. The paper asks why Starlink’s third phase gives up Walker shells for chains: thousands of satellites strung along one ground track that stands still on the Earth.`,
        },
        {
          text: `Of its claims, ${listOf([`${tally[0]} hold`, `${tally[1]} hold in part`, `${tally[2]} do not`], 'and')}. The chains do stand still, but they are not the cheapest way to cover the band. Only the printed values are stored; all else here was computed just now.`,
        },
        { file: 'claims', table: claimTable(claims) },
      ],
    },
    {
      title: 'Walker shells drift',
      blocks: [
        {
          text: 'The Earth’s bulge turns every orbit’s plane, at a rate set by height and inclination. The five shells of Phases I and II each have their own rate, so their joint pattern never settles. Matching the rates by height alone would put them thousands of kilometres apart.',
        },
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
      title: 'Chains stand still',
      blocks: [
        {
          text: 'An orbit that makes 31 revolutions in 2 nodal days retraces its ground track for ever. Its height hardly depends on inclination, so three such orbits fit within ten kilometres. Each satellite’s node lies a little west of the one behind it, which puts them all on one track.',
        },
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
      title: 'Bands weave',
      blocks: [
        {
          text: 'Neighbouring footprints overlap, and leave a band along the track that always has a satellite. One band is too narrow to reach the next track, so three chains are laid side by side.',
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
        {
          text: 'The paper maps the fold at one instant as each chain is added. The table gives what holds for ever, between 53°S and 53°N.',
        },
        instantMaps(study),
        { file: 'stages', table: stageCoverageTable(study.stages) },
        { text: CHAINS_BUY },
        { file: 'contenders', table: contenderTable(study) },
        claimsOf('coverage'),
      ],
    },
    {
      title: 'The network',
      blocks: [
        {
          text: 'The paper argues that chains ease routing and laser links, and computes neither. Here Phase III and two Walker shells of its altitude and beam each get four automatic links a satellite. The Walker shells were chosen for coverage, not for their networks, and five routes are a sample.',
        },
        ...networkComparisonBlocks(study.networks),
        { file: 'cross-links', table: crossLinkTable(study) },
        claimsOf('network'),
      ],
    },
  ];
}
