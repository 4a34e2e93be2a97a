import { useElementSize } from '@mantine/hooks';
import { IconArrowsMaximize, IconMinus, IconPhotoDown, IconPlus } from '@tabler/icons-react';
import {
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { clamp } from '../../app/basics/maths';
import type { Camera, Viewpoint } from '../../app/charts/globe/camera';
import { EarthPainter } from '../../app/charts/globe/earth';
import { lookOf } from '../../app/charts/globe/look';
import type { Scene } from '../../app/charts/globe/scene';
import type { ChartTheme } from '../../app/charts/theme';
import { savePng } from '../components/Chart';
import { IconButton } from '../components/IconButton';
import { useChartTheme } from '../components/useChartTheme';
import { drawScene } from './drawScene';

interface Props {
  /** It heads a saved image, and names its file. */
  title: string;
  showsTitle?: boolean;
  /** There is nothing to scroll to, so the wheel zooms without Ctrl. */
  fillsView?: boolean;
  /** Such as the time. */
  corner?: string;
  height: number;
  sceneFor: (camera: Camera, theme: ChartTheme) => Scene;
  /** How far what it shows is from the centre, in Earth radii. */
  reach: number;
  /** Where it looks until the user turns it. */
  viewpoint: Viewpoint;
  /** How far the Earth has turned under the camera. */
  spinRad?: number;
  /** A click, or Enter for the middle, with how far from there it may reach. */
  onPick?: (camera: Camera, pixel: number[], reachPx: number) => void;
  /** It stands over the picture. */
  children?: ReactNode;
}

const KEY_TURN_PX = 24;
const ZOOM_STEP = 1.5;
/** The Earth is then about as fine as its coasts. */
const LARGEST_RADIUS_PX = 2600;
/** A press that moves further than this is a drag and not a click. */
const CLICK_SLOP_PX = 4;
const CLICK_REACH_PX = 12;
/** A frame that none follows for this long is drawn again, with round dots and all of the screen's pixels. */
const REST_MS = 200;
/** A saved image is 1920 by 1080, and is laid out at half that. */
const SLIDE = { width: 960, height: 540, ratio: 2 };
const ARROWS: Record<string, number[] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export function GlobeCanvas(props: Props): ReactNode {
  const { title, showsTitle, corner, height, sceneFor, reach, spinRad = 0, onPick } = props;
  const theme = useChartTheme();
  const { ref: frameRef, width: exactWidth } = useElementSize();
  const width = Math.floor(exactWidth);
  const canvasRef = useRef<HTMLCanvasElement>(null);
  const draggedPx = useRef(0);
  const [turned, setTurned] = useState<Viewpoint>();
  const [zoom, setZoom] = useState(1);
  const ratio = window.devicePixelRatio;
  const { latRad, lonRad } = turned ?? props.viewpoint;
  const cameraFor = (across: number, down: number): Camera => ({
    latRad,
    lonRad: lonRad - spinRad,
    x: across / 2,
    y: down / 2,
    radius: (zoom * (Math.min(across, down) / 2 - (showsTitle ? 32 : 14))) / Math.max(1.04, reach),
  });
  const camera = cameraFor(width, height);
  const painters = useMemo(
    () =>
      [...new Set([Math.min(1, ratio), ratio])].map(
        (own) => new EarthPainter(Math.floor(width * own), Math.floor(height * own)),
      ),
    [width, height, ratio],
  );

  useEffect(() => {
    const context = canvasRef.current?.getContext('2d');
    if (!context || camera.radius <= 0) return undefined;
    const heading = showsTitle ? title : undefined;
    const shot = { scene: sceneFor(camera, theme), camera, theme, heading, corner };
    drawScene(context, painters[0], shot);
    const drawSharply = (): void => drawScene(context, painters.at(-1), { ...shot, isStill: true });
    const timer = setTimeout(drawSharply, REST_MS);
    return () => clearTimeout(timer);
  });

  const save = (): void => {
    const size = { width: SLIDE.ratio * SLIDE.width, height: SLIDE.ratio * SLIDE.height };
    const canvas = Object.assign(document.createElement('canvas'), size);
    const own = cameraFor(SLIDE.width, SLIDE.height);
    const shot = {
      scene: sceneFor(own, theme),
      camera: own,
      theme,
      heading: title,
      corner,
      isStill: true,
    };
    drawScene(canvas.getContext('2d')!, new EarthPainter(size.width, size.height), shot);
    savePng(`${title} globe`, canvas.toDataURL());
  };
  const turnBy = (eastPx: number, northPx: number): void => {
    const pace = 1 / Math.max(150, camera.radius);
    setTurned((from = props.viewpoint) => ({
      lonRad: from.lonRad + pace * eastPx,
      latRad: clamp(from.latRad + pace * northPx, -Math.PI / 2, Math.PI / 2),
    }));
  };
  const zoomBy = (factor: number): void =>
    setZoom((old) => clamp(old * factor, 0.6, (LARGEST_RADIUS_PX * zoom) / camera.radius));
  const reset = (): void => {
    setZoom(1);
    setTurned(undefined);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey } = event;
    const arrow = ARROWS[key];
    if (ctrlKey || metaKey) return;
    if (arrow) turnBy(KEY_TURN_PX * arrow[0], KEY_TURN_PX * arrow[1]);
    else if ('+=-'.includes(key)) zoomBy(key === '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
    else if (key === 'Enter') onPick?.(camera, [camera.x, camera.y], Infinity);
    else return;
    event.preventDefault();
  };
  const onPointerMove = ({ buttons, movementX, movementY }: PointerEvent): void => {
    if (!buttons) return;
    draggedPx.current += Math.hypot(movementX, movementY);
    turnBy(-movementX, movementY);
  };
  // React's own wheel handler cannot keep the page from scrolling.
  useEffect(() => {
    const onWheel = (event: WheelEvent): void => {
      if (!props.fillsView && !event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      zoomBy(ZOOM_STEP ** (-event.deltaY / 200));
    };
    const canvas = canvasRef.current;
    canvas?.addEventListener('wheel', onWheel, { passive: false });
    return () => canvas?.removeEventListener('wheel', onWheel);
  });

  return (
    <figure
      className="card globe"
      aria-label="Globe"
      style={{ '--surface': lookOf(theme).space } as object}
    >
      <div ref={frameRef}>
        <canvas
          ref={canvasRef}
          role="img"
          aria-label={`Globe of ${title}. Arrow keys turn it, and plus and minus zoom.${onPick ? ' Enter clicks its middle.' : ''}`}
          tabIndex={0}
          width={Math.floor(width * ratio)}
          height={Math.floor(height * ratio)}
          style={{ width, height }}
          onKeyDown={onKeyDown}
          onPointerDown={({ currentTarget, pointerId }) => {
            draggedPx.current = 0;
            currentTarget.setPointerCapture(pointerId);
          }}
          onPointerMove={onPointerMove}
          onClick={({ nativeEvent: { offsetX, offsetY } }) =>
            draggedPx.current < CLICK_SLOP_PX &&
            onPick?.(camera, [offsetX, offsetY], CLICK_REACH_PX)
          }
        />
      </div>
      <div className="card-tools">
        <IconButton
          label="Zoom in"
          icon={IconPlus}
          data-repeats
          onClick={() => zoomBy(ZOOM_STEP)}
        />
        <IconButton
          label="Zoom out"
          icon={IconMinus}
          data-repeats
          onClick={() => zoomBy(1 / ZOOM_STEP)}
        />
        <IconButton label="Show the whole globe" icon={IconArrowsMaximize} onClick={reset} />
        <IconButton label="Save as image" icon={IconPhotoDown} onClick={save} />
      </div>
      {props.children}
    </figure>
  );
}
