export type Pen = Pick<CanvasRenderingContext2D, 'moveTo' | 'lineTo' | 'rect' | 'arc'>;

/**
 * A shape for custom series that draws through `source.trace`, with no list of points to copy.
 * It stands apart from ECharts, so that describing a figure does not load it.
 */
export const TRACED_SHAPE = 'traced';
