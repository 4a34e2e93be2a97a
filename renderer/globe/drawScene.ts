import { TWO_PI } from '../../app/basics/maths';
import { shortened } from '../../app/basics/names';
import type { Camera, GlobeLayer } from '../../app/charts/globe/camera';
import type { EarthPainter } from '../../app/charts/globe/earth';
import { lookOf } from '../../app/charts/globe/look';
import type { Scene } from '../../app/charts/globe/scene';
import type { ChartTheme } from '../../app/charts/theme';

type Context = CanvasRenderingContext2D;

export interface Shot {
  scene: Scene;
  /** It looks at the middle of the picture, which gives the picture's size. */
  camera: Camera;
  theme: ChartTheme;
  heading?: string;
  /** Such as the time. */
  corner?: string;
  /** There is time to make even the smallest dots round. */
  isStill?: boolean;
}

const EDGE_PX = 12;
const LINE_PX = 17;
const MOST_KEYS = 12;
const LONGEST_LABEL = 26;

function drawLayer(context: Context, layer: GlobeLayer, isStill = false): void {
  // With no GPU, many small shapes fill far faster one by one than as one path.
  const arc = (x: number, y: number, radius: number): void => {
    context.arc(x, y, radius, 0, TWO_PI);
    context.fill();
    context.beginPath();
  };
  const round = (x: number, y: number, size: number): void =>
    arc(x + size / 2, y + size / 2, size / Math.sqrt(Math.PI));
  context.lineWidth = layer.width ?? 0.8;
  context.globalAlpha = layer.opacity ?? 1;
  context.fillStyle = context.strokeStyle = layer.colour;
  context.beginPath();
  layer.trace({
    moveTo: context.moveTo.bind(context),
    lineTo: context.lineTo.bind(context),
    rect: isStill ? round : context.fillRect.bind(context),
    arc,
  });
  if (layer.isFilled) context.fill();
  else context.stroke();
}

/** The words are part of the picture, so that a saved image explains itself. */
function drawWords(context: Context, { scene, camera, theme, heading, corner }: Shot): void {
  const write = (text: string, x: number, y: number, font = '12px'): void => {
    context.font = `${font} ${theme.fontFamily}`;
    context.fillStyle = theme.text;
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  };
  const entry = ({ label, colour, isLine }: Scene['key'][number], y: number): void => {
    context.fillStyle = colour;
    context.fillRect(EDGE_PX, y - (isLine ? 2 : 6), 10, isLine ? 2 : 10);
    write(shortened(label, LONGEST_LABEL), EDGE_PX + 16, y);
  };
  Object.assign(context, { globalAlpha: 1, lineWidth: 3, lineJoin: 'round' });
  Object.assign(context, {
    strokeStyle: lookOf(theme).space,
    textBaseline: 'middle',
    textAlign: 'left',
  });
  for (const { text, x, y } of scene.names ?? []) write(text, x, y, '11px');
  const [top, bottom] = [EDGE_PX + (heading ? 34 : 6), 2 * camera.y - EDGE_PX - 4];
  if (heading) write(shortened(heading, 60), EDGE_PX, EDGE_PX + 9, '600 16px');
  scene.key.slice(-MOST_KEYS).forEach((own, line) => entry(own, top + LINE_PX * line));
  const scale = scene.ground.cells?.scale;
  scale?.classes.forEach((own, line) => entry(own, bottom - 14 * line));
  if (scale) write(scale.title, EDGE_PX, bottom - 14 * scale.classes.length - 3, '600 12px');
  context.textAlign = 'right';
  if (corner) write(corner, 2 * camera.x - EDGE_PX, bottom);
}

/** The painter's size may differ from the canvas's: a smaller one is quicker, and is stretched. */
export function drawScene(context: Context, painter: EarthPainter, shot: Shot): void {
  const { scene, camera, theme } = shot;
  const { width, height } = painter;
  const radius = (camera.radius * width) / (2 * camera.x);
  const pixels = painter.paint(
    { ...camera, x: width / 2, y: height / 2, radius },
    scene.ground,
    lookOf(theme),
    scene.sun,
  );
  const { canvas } = context;
  context.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), width), 0, 0);
  context.resetTransform();
  if (width !== canvas.width)
    context.drawImage(canvas, 0, 0, width, height, 0, 0, canvas.width, canvas.height);
  context.scale(canvas.width / (2 * camera.x), canvas.height / (2 * camera.y));
  for (const layer of scene.layers) drawLayer(context, layer, shot.isStill);
  drawWords(context, shot);
}
