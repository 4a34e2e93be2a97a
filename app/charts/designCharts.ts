import type { GroundTrack } from '../results';
import { trackOverlays } from './coverageCharts';
import type { Figure } from './figure';
import { mapFigure } from './map';

export function groundTrackFigure(tracks: GroundTrack[]): Figure {
  return mapFigure({
    title: 'Ground tracks',
    caption: 'A chain’s whole repeating track; one revolution of a Walker shell’s first satellite.',
    overlays: trackOverlays(tracks),
    keys: tracks.map(({ name, index }) => ({ label: name, colourIndex: index })),
  });
}
