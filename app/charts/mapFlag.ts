import { clamp, wrapLongitudeDeg } from '../basics/maths';
import type { GroundPoint } from '../coverage/grid';
import type { Viewport } from './mapView';

/** A labelled place, or the whole parallel through it. */
export interface Flag extends GroundPoint {
  label: string;
  isParallel?: boolean;
}

export function pixelOf({ latDeg, lonDeg }: GroundPoint, view: Viewport): [x: number, y: number] {
  const perDeg = view.width / (view.eastDeg - view.westDeg);
  const middleDeg = (view.westDeg + view.eastDeg) / 2;
  return [
    view.x + view.width / 2 + wrapLongitudeDeg(lonDeg - middleDeg) * perDeg,
    view.y + (view.northDeg - latDeg) * perDeg,
  ];
}

export function flagDrawing(flag: Flag, view: Viewport, fontFamily: string): object {
  const [x, y] = pixelOf(flag, view);
  const isLeft = x > view.x + view.width - 130;
  // Black dashes on white show against any colour.
  const lines = [{ stroke: '#ffffff' }, { stroke: '#000000', lineDash: [5, 4] }].map((style) => ({
    type: 'line',
    shape: { x1: view.x, y1: y, x2: view.x + view.width, y2: y },
    style,
  }));
  const diamond = {
    type: 'polygon',
    shape: {
      points: [
        [x - 7, y],
        [x, y - 7],
        [x + 7, y],
        [x, y + 7],
      ],
    },
    style: { fill: '#000000', stroke: '#ffffff', lineWidth: 1.5 },
  };
  const label = {
    type: 'text',
    x: x + (isLeft ? -11 : 11),
    y: clamp(y, view.y + 10, view.y + view.height - 10),
    style: {
      text: flag.label,
      fontFamily,
      fontSize: 11,
      fill: '#ffffff',
      backgroundColor: '#10151c',
      padding: [3, 5],
      borderRadius: 3,
      align: isLeft ? 'right' : 'left',
      verticalAlign: 'middle',
    },
  };
  // The label is kept inside the map, so it must not outstay its place.
  const isInView = y > view.y - 10 && y < view.y + view.height + 10;
  return {
    type: 'group',
    children: [
      ...(flag.isParallel ? lines : []),
      diamond,
      { ...label, ignore: !isInView || !flag.label },
    ],
  };
}
