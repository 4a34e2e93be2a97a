import type { ReactNode } from 'react';
import { paintOf, SKETCH_HEIGHT, SKETCH_WIDTH, type Sketch } from '../../app/charts/sketches';
import { useChartTheme } from './useChartTheme';

const ANCHORS = { left: 'start', center: 'middle', right: 'end' } as const;

/** A sketch as plain SVG, which is light enough to follow a slider. */
export function SketchImage({
  label,
  sketch,
  colourIndex,
}: {
  label: string;
  sketch: Sketch;
  colourIndex: number;
}): ReactNode {
  const theme = useChartTheme();
  return (
    <svg role="img" aria-label={label} viewBox={`0 0 ${SKETCH_WIDTH} ${SKETCH_HEIGHT}`}>
      {sketch.shapes.map(({ points, look }, at) => {
        const { dash, ...paint } = paintOf(look, theme, colourIndex);
        return (
          <polyline
            key={at}
            points={points.join(' ')}
            strokeDasharray={dash?.join(' ')}
            {...paint}
          />
        );
      })}
      {sketch.labels.map(({ at: [x, y], text, align }, at) => (
        <text
          key={at}
          x={x}
          y={y}
          fontSize={11}
          fill={theme.mutedText}
          textAnchor={ANCHORS[align]}
          dominantBaseline="middle"
        >
          {text}
        </text>
      ))}
    </svg>
  );
}
