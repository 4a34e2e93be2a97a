import { IconArrowsMaximize, IconMinus, IconPlus } from '@tabler/icons-react';
import { useRef, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { formatLatitude, formatLongitude } from '../../app/basics/format';
import { clamp, modulo } from '../../app/basics/maths';
import type { Readout } from '../../app/blocks';
import type { Figure } from '../../app/charts/figure';
import { cellAt, centreOfCell, type Cell, type GroundPoint } from '../../app/coverage/grid';
import { formatCell } from '../../app/tables/table';
import { ChartFrame } from './Chart';
import { IconButton } from './IconButton';
import { useEChart, zoomOf } from './useEChart';

interface Props {
  figure: Figure;
  /** What hovering reads out. */
  readout?: Readout;
  picked?: GroundPoint;
  onPick?: (place: GroundPoint) => void;
  /** For a map with no cells: a click anywhere on it. */
  onPoint?: (place: GroundPoint) => void;
}

const ARROWS: Record<string, [rows: number, columns: number] | undefined> = {
  ArrowUp: [1, 0],
  ArrowDown: [-1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
/** A press that moves further than this is a pan and not a click. */
const CLICK_SLOP_PX = 4;

function describeCell(
  { layer, column, blank = 'outside the service area' }: Readout,
  cell: Cell,
): string {
  const { latDeg, lonDeg } = centreOfCell(layer.grid, cell);
  const value = layer.values[cell.row * layer.grid.columns + cell.column];
  const reading = Number.isNaN(value)
    ? blank
    : `${column.label}: ${formatCell(value, column)} ${column.unit ?? ''}`;
  return `${formatLatitude(latDeg)} ${formatLongitude(lonDeg)} · ${reading}`;
}

export function MapChart({ figure, readout, picked, onPick, onPoint }: Props): ReactNode {
  const mounted = useEChart(figure);
  const { chartRef } = mounted;
  const [hovered, setHovered] = useState<GroundPoint>();
  const pressedAt = useRef([0, 0]);
  const grid = readout?.layer.grid;

  const placeUnder = ({ currentTarget, clientX, clientY }: MouseEvent): GroundPoint | undefined => {
    const { left, top } = currentTarget.getBoundingClientRect();
    const pixel = [clientX - left, clientY - top];
    if (!chartRef.current?.containPixel({ gridIndex: 0 }, pixel)) return undefined;
    const [lonDeg, latDeg] = chartRef.current.convertFromPixel({ gridIndex: 0 }, pixel);
    if (!grid) return onPoint && { latDeg, lonDeg };
    const cell = cellAt(grid, { latDeg, lonDeg });
    return cell && centreOfCell(grid, cell);
  };
  const zoomBy = (factor: number): void => {
    const batch = zoomOf(chartRef.current!).map(({ start, end }, dataZoomIndex) => {
      const span = clamp((end - start) / factor, 1, 100);
      const from = clamp((start + end - span) / 2, 0, 100 - span);
      return { dataZoomIndex, start: from, end: from + span };
    });
    chartRef.current!.dispatchAction({ type: 'dataZoom', batch });
  };
  const onClick = (event: MouseEvent): void => {
    const movedPx = Math.hypot(
      event.clientX - pressedAt.current[0],
      event.clientY - pressedAt.current[1],
    );
    const place = placeUnder(event);
    if (place && movedPx < CLICK_SLOP_PX) (onPick ?? onPoint)?.(place);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow || !grid) return;
    event.preventDefault();
    const from = (picked && cellAt(grid, picked)) ?? {
      row: grid.rows >> 1,
      column: grid.columns >> 1,
    };
    const stride = event.shiftKey ? 10 : 1;
    const row = clamp(from.row + stride * arrow[0], 0, grid.rows - 1);
    onPick?.(
      centreOfCell(grid, { row, column: modulo(from.column + stride * arrow[1], grid.columns) }),
    );
  };

  const shown = hovered ?? picked;
  const cell = grid && shown && cellAt(grid, shown);
  return (
    <ChartFrame
      {...mounted}
      title={figure.title}
      caption={figure.caption}
      tools={
        <>
          <IconButton
            label="Zoom in (Ctrl + wheel)"
            icon={IconPlus}
            data-repeats
            onClick={() => zoomBy(2)}
          />
          <IconButton label="Zoom out" icon={IconMinus} data-repeats onClick={() => zoomBy(0.5)} />
          <IconButton
            label="Show the whole map"
            icon={IconArrowsMaximize}
            onClick={() => zoomBy(0)}
          />
        </>
      }
      footer={
        readout && cell ? (
          <output className="readout">{describeCell(readout, cell)}</output>
        ) : onPick ? (
          'Click a cell for its fold over time.'
        ) : (
          readout && '\u00a0'
        )
      }
      canvasProps={{
        // The plain wheel scrolls the page.
        onWheelCapture: (event) => event.ctrlKey || event.metaKey || event.stopPropagation(),
        onMouseMove: (event) => setHovered(placeUnder(event)),
        onMouseLeave: () => setHovered(undefined),
        onMouseDownCapture: ({ clientX, clientY }) => (pressedAt.current = [clientX, clientY]),
        ...(onPoint && { onClick }),
        ...(onPick && {
          onClick,
          onKeyDown,
          tabIndex: 0,
          'aria-label': `${figure.title}. Arrow keys pick a cell.`,
        }),
      }}
    />
  );
}
