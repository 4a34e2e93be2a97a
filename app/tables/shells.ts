import { ALTITUDE_DATUM } from '../basics/fields';
import { formatNumber, formatShort } from '../basics/format';
import { describeBeam, edgeLimit } from '../shells/beam';
import { swathKm } from '../shells/beamWidth';
import type { Figures } from '../shells/figures';
import { isDesigned, kindOf, type Shell } from '../shells/kinds';
import { isList } from '../shells/list';
import type { GivenOrbit } from '../shells/orbit';
import { countOf, activeEntries, shellName, type ShellFigures } from '../shells/shells';
import { filledOf, isPartlyFilled } from '../shells/slots';
import { inShellColour, tableOf, type Cell, type Column, type Table } from './table';

type Figure = Exclude<keyof ShellFigures, 'index' | 'enabled'>;

const angle = { unit: '°', format: 4 };
const angularRate = { unit: '°/day', format: 4 };

const FIGURES: Record<Figure, Omit<Column, 'key'>> = {
  name: { label: 'Shell' },
  kind: { label: 'Kind' },
  satellites: { label: 'Satellites', format: 0 },
  altitudeKm: { label: 'Mean altitude', unit: 'km', format: 2, help: ALTITUDE_DATUM },
  repeatAltitudeKm: {
    label: 'Repeat altitude',
    unit: 'km',
    format: 3,
    help: 'The mean altitude at which the ground track repeats exactly.',
  },
  nodalRateDegPerDay: {
    label: 'RAAN rate',
    ...angularRate,
    help: 'The nodal precession: how fast the orbital plane rotates in inertial space.',
  },
  minElevationDeg: {
    label: 'Edge elevation',
    ...angle,
    help: 'Elevation of a satellite seen from the edge of its footprint (σ in the paper).',
  },
  footprintAngleDeg: {
    label: 'Footprint radius',
    ...angle,
    help: 'Half-angle of the footprint at the Earth’s centre (d in the paper).',
  },
  phaseSpacingDeg: {
    label: 'Phase step Δω',
    ...angle,
    help: 'Angle along the orbit from one satellite to the next.',
  },
  nodeSpacingDeg: {
    label: 'RAAN step ΔΩ',
    ...angle,
    help: 'RAAN difference between adjacent satellites or planes.',
  },
  bandHalfWidthDeg: {
    label: 'Band half-width',
    ...angle,
    help: 'Half the width of the street of coverage along the ground track (dr in the paper); none if footprints do not overlap.',
  },
  equatorSharePct: {
    label: 'Equator share',
    unit: '%',
    format: 2,
    help: 'Share of the track spacing that northward crossings always serve, by their true heading.',
  },
  paperEquatorSharePct: {
    label: 'Equator share, by the paper’s formula',
    unit: '%',
    format: 2,
    help: 'The paper’s r_ratio, 2·dr / (γ·cos i), which does not use the true heading.',
  },
  minSeparationKm: {
    label: 'Closest approach',
    unit: 'km',
    format: 2,
    help: 'The least distance between any two satellites of the shell.',
  },
  inclinationDeg: { label: 'Inclination', unit: '°', format: 'short' },
  planes: { label: 'Planes', format: 0 },
  revolutions: { label: 'Revolutions N', format: 0 },
  days: { label: 'Days D', format: 0 },
  nodalPeriodS: { label: 'Nodal period', unit: 's', format: 1, help: 'Time from node to node.' },
  trackSpacingDeg: {
    label: 'Track spacing',
    ...angle,
    help: 'Longitude between neighbouring northward crossings of the equator.',
  },
  trackDriftDegPerDay: {
    label: 'Track drift',
    ...angularRate,
    help: 'How fast the track slides east when the chain is off its repeat altitude.',
  },
  handOverS: {
    label: 'Handover interval',
    unit: 's',
    format: 2,
    help: 'Time until the next satellite of the chain reaches the same point of the ground track.',
  },
  eccentricity: { label: 'Eccentricity', format: 'short' },
  perigeeKm: { label: 'Perigee', unit: 'km', format: 1, help: 'The lowest altitude.' },
  apogeeKm: { label: 'Apogee', unit: 'km', format: 1, help: 'The highest altitude.' },
  perigeeRateDegPerDay: {
    label: 'Perigee rate',
    ...angularRate,
    help: 'How fast the argument of perigee changes.',
  },
  perigeeFootprintDeg: { label: 'Footprint at perigee', ...angle },
  nodeLongitudeDeg: { label: 'Node longitude', unit: '°', format: 'short' },
  raanDeg: { label: 'RAAN', unit: '°', format: 'short' },
  nodeLocalTimeH: {
    label: 'LTAN',
    format: 'time-of-day',
    help: 'Mean local time of the first ascending node at the epoch.',
  },
  slots: { label: 'Slots', format: 0, help: 'Positions in the pattern, filled or not.' },
};

export function shellColumns(keys = Object.keys(FIGURES) as Figure[]): Column[] {
  return keys.map((key) => ({ key, ...FIGURES[key] }));
}

export function figuresTable(title: string, keys: Figure[], shells: ShellFigures[]): Table {
  return tableOf(title, shellColumns(['name', ...keys]), shells, inShellColour);
}

export function orbitTable(shells: ShellFigures[]): Table {
  const keys: Figure[] = [
    'planes',
    'altitudeKm',
    'repeatAltitudeKm',
    'nodalPeriodS',
    'nodalRateDegPerDay',
    'trackDriftDegPerDay',
    'handOverS',
    'minSeparationKm',
  ];
  return { ...figuresTable('Orbits', keys, shells), caption: ALTITUDE_DATUM };
}

export function ellipseTable(shells: ShellFigures[]): Table {
  const keys: Figure[] = [
    'eccentricity',
    'perigeeKm',
    'apogeeKm',
    'perigeeRateDegPerDay',
    'perigeeFootprintDeg',
  ];
  return figuresTable('Eccentric orbits', keys, shells);
}

/** A band is defined for equal footprints, evenly spaced along one track. */
export function takesBand(shell: ShellFigures): boolean {
  return kindOf(shell).hasOneTrack && !shell.eccentricity && !shell.slots;
}

/** The paper's Table 3. Its own share is for its page and for CSV files. */
export function footprintTable(shells: ShellFigures[], hasPapersShare = false): Table {
  const keys: Figure[] = [
    'minElevationDeg',
    'footprintAngleDeg',
    'phaseSpacingDeg',
    'nodeSpacingDeg',
    'bandHalfWidthDeg',
    'equatorSharePct',
    ...(hasPapersShare ? ['paperEquatorSharePct' as const] : []),
  ];
  const table = figuresTable('Footprints and bands', keys, shells);
  const bandless = shells.filter(
    (shell) => takesBand(shell) && shell.bandHalfWidthDeg === undefined,
  );
  const notes: [ShellFigures[], string][] = [
    [bandless, 'no band, because adjacent footprints do not overlap.'],
    [
      shells.filter(({ eccentricity }) => eccentricity),
      'the elevation and footprint are at apogee.',
    ],
  ];
  const said = notes.flatMap(([own, note]) =>
    own.length ? [`${own.map(({ name }) => name).join(', ')}: ${note}`] : [],
  );
  return { ...table, legend: said.join(' ') || undefined };
}

export const INPUT_COLUMNS: Column[] = [
  { key: 'name', label: 'Shell' },
  { key: 'state', label: 'State' },
  { key: 'pattern', label: 'Pattern' },
  ...shellColumns(['satellites', 'inclinationDeg']),
  { key: 'altitudeKm', label: 'Mean altitude', unit: 'km', format: 'short' },
  { key: 'planeSpacingDeg', label: 'Plane spacing', unit: '°', format: 'short' },
  ...shellColumns(['eccentricity']),
  { key: 'perigeeDeg', label: 'Arg. of perigee', unit: '°', format: 'short' },
  ...shellColumns(['nodeLongitudeDeg', 'raanDeg', 'nodeLocalTimeH', 'slots']),
  {
    key: 'descendingLocalTimeH',
    label: 'LTDN',
    help: 'Mean local time of the first descending node at the epoch.',
    format: 'time-of-day',
  },
  { key: 'phaseDeg', label: 'Arg. of latitude', unit: '°', format: 'short' },
  { key: 'beam', label: 'Beam' },
];

function inclinationCell({ sunSynchronous, inclinationDeg }: GivenOrbit, solved?: Figures): Cell {
  if (!sunSynchronous) return inclinationDeg;
  return `${solved ? `${formatShort(solved.inclinationDeg, 2)}, ` : ''}sun-synchronous`;
}

/** What is too long for the table of inputs: the filled slots, and the listed orbits. */
export function detailTables(shells: Shell[]): { file: string; table: Table }[] {
  return activeEntries(shells).flatMap(({ shell, name, index }) => {
    if (isList(shell)) {
      const rows = shell.orbits.map((orbit, at) => ({
        ...orbit,
        name: orbit.name ?? at + 1,
        inclinationDeg: inclinationCell(orbit),
      }));
      const columns = [{ key: 'name', label: 'Satellite' }, ...INPUT_COLUMNS.slice(4, -1)];
      return [{ file: `orbits-${index + 1}`, table: tableOf(`Orbits of ${name}`, columns, rows) }];
    }
    if (!isDesigned(shell) || !isPartlyFilled(shell)) return [];
    const rows = [{ filled: filledOf(shell).join(' ') }];
    const columns = [{ key: 'filled', label: 'Filled, counting from 0' }];
    return [{ file: `slots-${index + 1}`, table: tableOf(`Slots of ${name}`, columns, rows) }];
  });
}

function swathNote({ beam }: Shell, solved?: Figures): string {
  return solved &&
    !solved.eccentricity &&
    beam.nadirAngleDeg &&
    edgeLimit(beam, solved.minElevationDeg) !== 'minElevationDeg'
    ? `; swath ${formatNumber(swathKm(beam.nadirAngleDeg, solved.altitudeKm))} km`
    : '';
}

/** With `figures`, it shows the inclinations and altitudes that were solved, and which limit of a beam sets the footprint. */
export function inputTable(shells: Shell[], figures: ShellFigures[] = []): Table {
  const solved = (index: number): Figures | undefined => figures.find((one) => one.index === index);
  const inputs = shells.map((shell, index) => ({
    ...shell,
    name: shellName(shell, index),
    state: shell.enabled ? 'on' : 'off',
    pattern: kindOf(shell).describe(shell),
    satellites: countOf(shell),
    inclinationDeg: isDesigned(shell) ? inclinationCell(shell, solved(index)) : undefined,
    altitudeKm: kindOf(shell).givenAltitude(shell, solved(index)),
    descendingLocalTimeH:
      'nodeLocalTimeH' in shell && shell.nodeLocalTimeH !== undefined
        ? shell.nodeLocalTimeH + 12
        : undefined,
    beam:
      describeBeam(shell.beam, solved(index)?.minElevationDeg) + swathNote(shell, solved(index)),
  }));
  return tableOf('Shells', INPUT_COLUMNS, inputs, (_, index) => ({ colourIndex: index }));
}
