import { IconPlus, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Site } from '../../app/coverage/serviceArea';
import { placeOfRepeat } from '../../app/network/siteFinder';
import type { ViewProps } from '../analyses/settings';
import { CitySearch } from '../components/CitySearch';
import { IconButton } from '../components/IconButton';
import { editRoutes, pickRoute, routesOf, usePickedRoute } from './networkActions';

/** The two ends of the route that is shown. A city that is picked becomes a site. */
export function RoutePicker({ scenario }: ViewProps): ReactNode {
  const routes = routesOf(scenario);
  const at = usePickedRoute(routes.length);
  const route = routes.at(at);
  if (!route) return null;
  const setEnd = (end: number, place: Site): void => {
    // Picking the other end turns the route round.
    const ends = (
      placeOfRepeat(place, [route[1 - end]]) === 0 ? route.toReversed() : route.with(end, place)
    ) as [Site, Site];
    // The proposed routes only stood in for the user's first.
    editRoutes((all) => (scenario.network?.routes?.length ? all.with(at, ends) : [ends]));
  };
  const add = (): void => {
    editRoutes((all) => [...all, route]);
    pickRoute(routes.length);
  };
  return (
    <>
      {['From', 'To'].map((label, end) => (
        <CitySearch
          key={label}
          label={label}
          sites={scenario.sites}
          picked={route[end].name}
          onPick={(place) => setEnd(end, place)}
        />
      ))}
      <IconButton label="Add a route" icon={IconPlus} onClick={add} />
      <IconButton
        label="Remove this route"
        icon={IconTrash}
        disabled={routes.length < 2}
        onClick={() => editRoutes((all) => all.toSpliced(at, 1))}
      />
    </>
  );
}
