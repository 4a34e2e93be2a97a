import { shortened } from '../basics/names';
import type { Constellation } from '../results';
import { frame, TITLE_HEIGHT, type Figure } from './figure';
import { viewpointOver } from './globe/camera';
import { EarthPainter } from './globe/earth';
import { lookOf } from './globe/look';
import { reachOf } from './globe/orbits';
import { stillParts } from './globe/parts';
import { sceneOf } from './globe/scene';
import { TRACED_SHAPE } from './tracedShape';

const KEY_LINE_PX = 16;
/** The Earth is smooth, and finer pixels would only make the file larger. */
const MOST_PIXEL_RATIO = 2;

/** A still globe at the motion's time, for reports. */
export function globeFigure(title: string, constellation: Constellation): Figure {
  const { motion, scenery } = constellation;
  const shown = stillParts(constellation);
  return {
    title,
    caption: `Each dot is a satellite at the epoch, in the colour of its shell.${shown.night ? ' The shaded side is in night.' : ''}`,
    heightFor: (width) => Math.min(400, width),
    option: (surface) => {
      const { width, height, theme } = surface;
      const side = 2 * Math.floor(Math.min(width, height - TITLE_HEIGHT) / 2);
      const [left, radius] = [width - side, (side / 2 - 2) / Math.max(1.05, reachOf(motion))];
      const viewpoint = viewpointOver(scenery.centre);
      const stage = { ...constellation, timeS: motion.timeS, shown };
      const x = left > 300 ? width / 2 : left + side / 2;
      const camera = { ...viewpoint, x, y: TITLE_HEIGHT + side / 2, radius };
      const { ground, sun, layers, key, names = [] } = sceneOf(stage, camera, theme);
      const ratio = Math.min(MOST_PIXEL_RATIO, Math.ceil(surface.pixelRatio));
      const middle = (ratio * side) / 2;
      const pixels = new EarthPainter(2 * middle, 2 * middle).paint(
        { ...viewpoint, x: middle, y: middle, radius: ratio * radius },
        ground,
        { ...lookOf(theme), space: theme.background },
        sun,
      );
      const image = surface.toImage({ width: 2 * middle, height: 2 * middle, pixels });
      const earth = {
        type: 'image',
        style: { image, x: x - side / 2, y: TITLE_HEIGHT, width: side, height: side },
      };
      const shapes = layers.map((source) => ({
        type: TRACED_SHAPE,
        shape: { source },
        style: source.isFilled
          ? { fill: source.colour, opacity: source.opacity }
          : { fill: 'none', stroke: source.colour, lineWidth: 0.7, opacity: source.opacity },
      }));
      const letters = Math.max(12, (x - side / 2) / 6);
      const keys = key.slice(0, side / KEY_LINE_PX).flatMap(({ label, colour, isLine }, line) => {
        const y = TITLE_HEIGHT + KEY_LINE_PX * line;
        const font = { fontSize: 11, fontFamily: theme.fontFamily };
        return [
          {
            type: 'rect',
            shape: { x: 3, y: y + (isLine ? 4 : 1), width: 8, height: isLine ? 2 : 8 },
            style: { fill: colour },
          },
          {
            type: 'text',
            x: 16,
            y,
            style: { ...font, text: shortened(label, letters), fill: theme.text },
          },
        ];
      });
      const labels = names.map(({ text, x, y }) => ({
        type: 'text',
        x,
        y,
        style: {
          text,
          fontSize: 10,
          fontFamily: theme.fontFamily,
          fill: theme.text,
          verticalAlign: 'middle',
        },
      }));
      const children = [earth, ...shapes, ...labels, ...keys];
      const renderItem = (): never => ({ type: 'group', children }) as never;
      return {
        ...frame(title, surface),
        series: { type: 'custom', coordinateSystem: 'none', silent: true, data: [0], renderItem },
      };
    },
  };
}
