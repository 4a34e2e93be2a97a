import { FIELDS } from '../basics/fields';
import type { Block, Picture } from '../blocks';
import type { ColourScale } from '../charts/colourScale';
import { dotsAt, type MapContent } from '../charts/map';
import { mappedValues, surveyedSites, type Survey } from '../coverage/survey';
import { tableOf, type Column } from '../tables/table';
import { applying, cellFile, cellMap, dataFile } from './commonBlocks';
import { optionalSetting } from './unit';

const MOST_LISTED = 200;

export const MAP_GRID_SETTING = {
  mapGridDeg: optionalSetting({
    ...FIELDS.gridDeg,
    blank: 'auto',
    help: 'The grid spacing of the DOP and delivery maps (default: the scenario’s grid, or a coarser grid if that would be slow).',
  }),
};

/** The map of the figure that `column` names. */
export function surveyMap<Key extends string>(
  survey: Survey<Key>,
  column: Column & { key: Key },
  scale: ColourScale,
  content: Omit<MapContent, 'cells'>,
  blank = 'outside the service area',
): Picture {
  const layer = { grid: survey.grid, values: mappedValues(survey, column.key) };
  const dots = survey.sites.length <= MOST_LISTED ? [dotsAt(survey.sites, 2.5)] : [];
  return cellMap({ dots, ...content, cells: { layer, scale } }, column, blank);
}

/** A row for each cell, with the figures in the order of `keys`. */
export function surveyFile<Key extends string>(
  file: string,
  survey: Survey<Key>,
  keys: Key[],
): Block {
  return cellFile(file, survey.grid, {
    ...Object.fromEntries(keys.map((key) => [key, survey.values[key]])),
    ...(survey.isMasked && { inServiceArea: survey.weights.map(Math.sign) }),
  });
}

export function surveySiteBlocks(file: string, survey: Survey, columns: Column[]): Block[] {
  const sites = surveyedSites(survey);
  const title = sites.length > MOST_LISTED ? `At the first ${MOST_LISTED} sites` : 'At the sites';
  const table = tableOf(
    title,
    [{ key: 'name', label: 'Site' }, ...columns],
    sites.slice(0, MOST_LISTED),
  );
  const keys = ['name', 'latDeg', 'lonDeg', ...Object.keys(survey.values)];
  return applying(
    sites.length > 0 && { file, isShownOnly: true, table },
    sites.length > 0 && dataFile(file, keys, () => sites),
  );
}
