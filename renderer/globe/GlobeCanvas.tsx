import { useElementSize, useViewportSize } from '@mantine/hooks';
import { IconPhotoDown } from '@tabler/icons-react';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { clamp, TWO_PI } from '../../app/basics/maths';
import { FIRST_VIEW, type Camera, type GlobeLayer } from '../../app/charts/globe';
import type { ChartTheme } from '../../app/charts/theme';
import { savePng } from '../components/Chart';
import { IconButton } from '../components/IconButton';
import { useChartTheme } from '../components/useChartTheme';

interface Props {
  layersFor: (camera: Camera, theme: ChartTheme) => GlobeLayer[];
  /** How far what it shows is from the centre, in Earth radii. */
  reach: number;
  firstView?: typeof FIRST_VIEW;
  /** How far the Earth has turned under the camera. */
  spinRad?: number;
  title?: string;
  /** The key to its colours. */
  children?: ReactNode;
}

const KEY_TURN_RAD = 0.1;
/** A titled globe has a second row of controls too. */
const ROOM_FOR_TITLE_PX = 85;
const ROOM_FOR_CONTROLS_PX = 230;

function draw(
  context: CanvasRenderingContext2D,
  layers: GlobeLayer[],
  camera: Camera,
  theme: ChartTheme,
): void {
  context.globalAlpha = 1;
  context.fillStyle = theme.background;
  context.fillRect(0, 0, 2 * camera.x, 2 * camera.y);
  context.beginPath();
  context.arc(camera.x, camera.y, camera.radius, 0, TWO_PI);
  Object.assign(context, { fillStyle: theme.emptyMap, strokeStyle: theme.axis, lineWidth: 0.8 });
  context.fill();
  context.stroke();
  // With no GPU, many small rectangles fill far faster one by one than as one path.
  const pen = {
    moveTo: context.moveTo.bind(context),
    lineTo: context.lineTo.bind(context),
    rect: context.fillRect.bind(context),
  };
  for (const layer of layers) {
    Object.assign(context, { lineWidth: layer.width ?? 0.8, globalAlpha: layer.opacity ?? 1 });
    context.fillStyle = context.strokeStyle = layer.colour;
    context.beginPath();
    layer.trace(pen);
    context.stroke();
  }
}

export function GlobeCanvas({
  layersFor,
  reach,
  firstView = FIRST_VIEW,
  spinRad = 0,
  title,
  children,
}: Props): ReactNode {
  const theme = useChartTheme();
  const { ref: frameRef, width } = useElementSize();
  const height = Math.max(
    300,
    useViewportSize().height - ROOM_FOR_CONTROLS_PX - (title ? ROOM_FOR_TITLE_PX : 0),
  );
  const canvasRef = useRef<HTMLCanvasElement>(null);
  const [view, setView] = useState(firstView);
  const radius = (Math.min(width, height) / 2 - 6) / reach;
  const ratio = window.devicePixelRatio;

  useEffect(() => {
    const context = canvasRef.current?.getContext('2d');
    if (!context || radius <= 0) return;
    const camera = { ...view, lonRad: view.lonRad - spinRad, x: width / 2, y: height / 2, radius };
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    draw(context, layersFor(camera, theme), camera, theme);
  });

  const turn = (eastRad: number, northRad: number): void =>
    setView(({ lonRad, latRad }) => ({
      lonRad: lonRad + eastRad,
      latRad: clamp(latRad + northRad, -Math.PI / 2, Math.PI / 2),
    }));
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[
      event.key
    ];
    if (!arrow) return;
    event.preventDefault();
    turn(KEY_TURN_RAD * arrow[0], KEY_TURN_RAD * arrow[1]);
  };
  return (
    <figure className="card chart" aria-label="Globe">
      {title && <h2>{title}</h2>}
      <div ref={frameRef}>
        <canvas
          ref={canvasRef}
          className="globe"
          role="img"
          aria-label="Globe with every satellite. Arrow keys turn it."
          tabIndex={0}
          width={Math.floor(width * ratio)}
          height={Math.floor(height * ratio)}
          style={{ width, height }}
          onKeyDown={onKeyDown}
          onPointerDown={({ currentTarget, pointerId }) =>
            currentTarget.setPointerCapture(pointerId)
          }
          onPointerMove={({ buttons, movementX, movementY }) =>
            buttons && turn(-movementX / 200, movementY / 200)
          }
        />
      </div>
      <div className="card-tools">
        <IconButton
          label="Save as image"
          icon={IconPhotoDown}
          onClick={() => savePng('Globe', canvasRef.current!.toDataURL())}
        />
      </div>
      <figcaption>{children}Drag or use the arrow keys to turn the globe.</figcaption>
    </figure>
  );
}
