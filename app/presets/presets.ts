import { plural } from '../basics/format';
import { TRUE_MODEL } from '../coverage/settings';
import {
  SCENARIO_FORMAT,
  SCENARIO_VERSION,
  scenarioSchema,
  type Scenario,
} from '../scenario/schema';
import { satelliteCount } from '../shells/shells';
import { walkerOf } from '../shells/walker';
import { contentOf, PUBLISHED_SYSTEMS } from './publishedSystems';
import { GPS, IMAGING, LEE, MOLNIYA, QZSS, type PresetContent } from './specialOrbits';

export interface Preset {
  id: string;
  summary: string;
  scenario: Scenario;
  /** It reproduces a paper's figures, so a new scenario keeps its model. */
  isPapers?: boolean;
}

function preset(id: string, summary: string, content: PresetContent): Preset {
  const scenario = { format: SCENARIO_FORMAT, version: SCENARIO_VERSION, ...content };
  return { id, summary, scenario: scenarioSchema.parse(scenario) };
}

const PAPER = 'Wang, Luo, Wang and Wang, J. NUDT 46(5), 2024, doi:10.11887/j.cn.202405016';

const PAPER_COVERAGE = {
  mode: 'long-run',
  gridDeg: 0.25,
  region: { southDeg: -53, northDeg: 53, westDeg: -180, eastDeg: 180 },
} as const;

export const PHASE_3: Preset = preset(
  'starlink-phase-3',
  '7,518 satellites along three 31/2 repeating ground tracks (chains)',
  {
    name: 'Starlink Phase III',
    notes: `Filed altitudes, counts and beam from Tables 2 and 3 of ${PAPER}. The nodes divide the track spacing in thirds.`,
    shells: [
      { inclinationDeg: 53, altitudeKm: 345.6, satellites: 2547, nodeLongitudeDeg: 0 },
      { inclinationDeg: 48, altitudeKm: 340.8, satellites: 2478, nodeLongitudeDeg: 3.870968 },
      { inclinationDeg: 42, altitudeKm: 335.9, satellites: 2493, nodeLongitudeDeg: 7.741935 },
    ].map((chain, index) => ({
      kind: 'chain',
      name: `Chain ${index + 1}`,
      revolutions: 31,
      days: 2,
      beam: { nadirAngleDeg: 40.5 },
      ...chain,
    })),
    coverage: PAPER_COVERAGE,
  },
);

export const PHASE_1_2: Preset = preset(
  'starlink-phase-1-2',
  'Five Walker shells, 4,409 satellites',
  {
    name: 'Starlink Phases I and II',
    notes: `Table 1, as printed, of ${PAPER}. It gives no phasing and no beam: phasing 1 and a 25° minimum elevation are assumed.`,
    shells: [
      { name: 'Phase I 53°', planes: 22, perPlane: 72, altitudeKm: 550, inclinationDeg: 53 },
      { name: 'Phase II 53.8°', planes: 32, perPlane: 50, altitudeKm: 550, inclinationDeg: 53.8 },
      { name: 'Phase II 74°', planes: 8, perPlane: 50, altitudeKm: 1130, inclinationDeg: 74 },
      { name: 'Phase II 81°', planes: 5, perPlane: 75, altitudeKm: 1275, inclinationDeg: 81 },
      { name: 'Phase II 70°', planes: 6, perPlane: 75, altitudeKm: 1325, inclinationDeg: 70 },
    ].map(({ perPlane, ...shell }) => ({
      kind: 'walker',
      satellites: shell.planes * perPlane,
      phasing: 1,
      beam: { minElevationDeg: 25 },
      ...shell,
    })),
    coverage: { mode: 'long-run', gridDeg: 0.5 },
  },
);

type FoundWalker = Omit<Parameters<typeof walkerOf>[0], 'beam'>;

/** A design that the search over families found; docs/search.md has the command. */
function found(id: string, name: string, summary: string, walker: FoundWalker): Preset {
  return preset(id, summary, {
    name,
    notes: `Originally the best design that searches found, with the paper’s beam and slots that keep 50 km or more apart. ${summary}.`,
    shells: [walkerOf({ ...walker, beam: { nadirAngleDeg: 40.5 } })],
    coverage: { ...PAPER_COVERAGE, ...TRUE_MODEL },
  });
}

export const PHASE_3_FEWEST: Preset = found(
  'phase-3-fewest',
  'Smallest found at Phase III’s altitude',
  'Continuous coverage of 53°S–53°N with Phase III’s beam',
  { satellites: 4565, planes: 4565, phasing: 1007, inclinationDeg: 51.36, altitudeKm: 345.6 },
);

export const PRESETS: readonly Preset[] = [
  ...[PHASE_3, PHASE_1_2].map((own) => ({ ...own, isPapers: true })),
  PHASE_3_FEWEST,
  found(
    'challenge-coverage',
    'Best coverage found at 330–350 km',
    'The largest coverage margin found over 53°S–53°N, within Phase III’s satellite count',
    { satellites: 5562, planes: 2781, phasing: 905, inclinationDeg: 50.97, altitudeKm: 350 },
  ),
  found(
    'challenge-fewest',
    'Smallest found below 400 km',
    'Continuous coverage of 53°S–53°N with the fewest satellites found',
    {
      satellites: 3251,
      planes: 3251,
      phasing: 2666,
      inclinationDeg: 50.38,
      altitudeKm: 400,
    },
  ),
  preset('imaging', 'Daylight revisit of a few satellites at one local time', IMAGING),
  preset('gps', 'The table of 24 slots, as a list of orbits', GPS),
  preset('molniya', 'Three eccentric orbits that dwell over the north', MOLNIYA),
  preset('qzss', 'A figure of eight that keeps one satellite high over Japan', QZSS),
  {
    ...preset('lee-18', '18 satellites in chosen slots of one ground track, for one site', LEE),
    isPapers: true,
  },
  ...PUBLISHED_SYSTEMS.map((system) => {
    const { id, scenario } = preset(system.id, '', contentOf(system));
    return {
      id,
      scenario,
      summary: `${plural(scenario.shells.length, 'Walker shell')}, ${plural(satelliteCount(scenario), 'satellite')}`,
    };
  }),
];
