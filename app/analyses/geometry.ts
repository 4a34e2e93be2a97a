import { formatNumber, plural } from '../basics/format';
import { range } from '../basics/maths';
import { plots, type Block } from '../blocks';
import type { Figure } from '../charts/figure';
import { mapFigure, type Dots } from '../charts/map';
import { WORLD } from '../charts/mapView';
import { bandSketch, beamSketch, sketchFigure } from '../charts/sketches';
import { colourOf, LIGHT_THEME } from '../charts/theme';
import type { GridLayer, GroundTrack, SlotMarks } from '../results';
import { kindOf, patternKindOf } from '../shells/kinds';
import type { PatternFigures } from '../shells/shells';
import {
  ellipseTable,
  footprintTable,
  orbitTable,
  shellColumns,
  takesBand,
} from '../tables/shells';
import { keyFigures, sentences, seriesTable } from './commonBlocks';
import { referenceSetting, type AnalysisUnit } from './unit';

export interface Geometry {
  kind: 'geometry';
  shells: PatternFigures[];
  reference: PatternFigures;
  tracks: GroundTrack[];
  /** 1 where the reference chain's band lies. */
  band?: GridLayer;
  /** Where the reference shell has empty slots. */
  slots?: SlotMarks;
}

/** More empty slots than this would merge into a line, so they are not drawn. */
const MOST_SLOTS_DRAWN = 1500;

export function slotDots({ places, filled }: SlotMarks, colourIndex: number): Dots[] {
  const taken = Float32Array.from(
    filled.flatMap((slot) => [places[2 * slot], places[2 * slot + 1]]),
  );
  return [
    ...(places.length / 2 <= MOST_SLOTS_DRAWN
      ? [{ places, radius: places.length / 2 > 100 ? 1.8 : 4.5 }]
      : []),
    { places: taken, radius: filled.length > 200 ? 2.5 : 5.5, colourIndex },
  ];
}

function summaryBlocks({ reference }: Geometry): Block[] {
  const { name, satellites, revolutions, days, footprintAngleDeg, eccentricity } = reference;
  const keys = [
    'altitudeKm',
    'nodalPeriodS',
    'minElevationDeg',
    'footprintAngleDeg',
    'bandHalfWidthDeg',
  ] as const;
  return [
    keyFigures(
      ...shellColumns([...keys]).map((column, at) => ({
        ...column,
        format: column.unit === '°' ? 2 : column.format,
        value: reference[keys[at]],
      })),
    ),
    sentences(
      kindOf(reference).hasOneTrack
        ? `${name} has ${plural(satellites, 'satellite')} on one ground track, with a repeat cycle of ${plural(revolutions!, 'revolution')} in ${plural(days!, 'day')}.`
        : `${name} has ${plural(satellites, 'satellite')}, and the map shows one revolution of the first.`,
      `The footprint radius${eccentricity ? ' at apogee' : ''} is ${formatNumber(footprintAngleDeg, 2)}° of Earth central angle.`,
    ),
  ];
}

export function trackFigure({ tracks, band, reference, slots }: Geometry): Figure {
  const { name, index } = reference;
  const overlays = tracks
    .filter((track) => track.index === index)
    .map(({ track }) => ({ lines: track, colourIndex: index, width: 0.9 }));
  const scale = {
    title: '',
    classes: [{ from: 0, label: 'band', colour: colourOf(LIGHT_THEME, index) }],
  };

  return mapFigure({
    title: `Ground track of ${name}`,
    caption:
      patternKindOf(reference).describeTrack(reference) +
      (slots ? ' Coloured dots are the filled slots at the epoch.' : ''),
    dots: slots && slotDots(slots, index),
    extent: WORLD,
    cells: band && { layer: band, scale, opacity: 0.3 },
    overlays,
  });
}

export function geometryBlocks(geometry: Geometry): Block[] {
  const { shells, reference, tracks } = geometry;
  const points = tracks.flatMap(({ name, track }) =>
    range(track.length / 2).map((at) => ({
      name,
      lonDeg: track[2 * at],
      latDeg: track[2 * at + 1],
    })),
  );
  const beam = sketchFigure(
    `Beam of ${reference.name}${reference.eccentricity ? ' at apogee' : ''}`,
    beamSketch(reference),
    reference.index,
  );
  const eccentric = shells.filter(({ eccentricity }) => eccentricity);
  const band = takesBand(reference)
    ? [sketchFigure('Footprints along the track', bandSketch(reference), reference.index)]
    : [];
  return [
    ...summaryBlocks(geometry),
    { pictures: [{ figure: trackFigure(geometry), map: {} }] },
    { file: 'footprints', table: footprintTable(shells), isShownOnly: true },
    { file: 'footprints', table: footprintTable(shells, true), isDataOnly: true },
    { file: 'orbits', table: orbitTable(shells) },
    ...(eccentric.length ? [{ file: 'eccentric-orbits', table: ellipseTable(eccentric) }] : []),
    plots(beam, ...band),
    seriesTable('ground-tracks', ['name', 'latDeg', 'lonDeg'], points),
  ];
}

export const GEOMETRY = {
  title: 'Ground track and footprint',
  page: 'design',
  reportPlace: 2,
  settings: referenceSetting('Show'),
  blocks: geometryBlocks,
} satisfies AnalysisUnit<Geometry>;
