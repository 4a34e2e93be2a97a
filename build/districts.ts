export interface GeoName {
  name: string;
  country: string;
  adminCode: string;
  featureCode: string;
  population: number;
  loc: { coordinates: [lonDeg: number, latDeg: number] };
}

/** Districts that GeoNames marks as such, whose people their city counts already, and places that are no more. */
const UNCOUNTED = /^PPL(X|H|CH|Q|W)$/;

/**
 * Cities whose districts GeoNames lists as places of their own. The data has no hierarchy, so the list is
 * model-labelled: a place is a district if it lies in the city's province, within this distance of its centre.
 */
const WITH_DISTRICTS: [name: string, country: string, withinKm: number][] = [
  ['Abidjan', 'CI', 10],
  ['Ankara', 'TR', 15],
  ['Conakry', 'GN', 5],
  ['Delhi', 'IN', 40],
  ['Dhaka', 'BD', 5],
  ['Hong Kong', 'HK', 40],
  ['Istanbul', 'TR', 100],
  ['London', 'GB', 23.5],
  ['Madrid', 'ES', 7],
  ['Marseille', 'FR', 8],
  ['Medina', 'SA', 5],
  ['Mexico City', 'MX', 50],
  ['New York City', 'US', 25.5],
  ['Saitama', 'JP', 4],
  ['Toronto', 'CA', 10],
  ['Warsaw', 'PL', 12],
];

function distanceKm({ loc: a }: GeoName, { loc: b }: GeoName): number {
  const [[lon, lat], [otherLon, otherLat]] = [a.coordinates, b.coordinates];
  return 111.2 * Math.hypot(lat - otherLat, (lon - otherLon) * Math.cos((lat * Math.PI) / 180));
}

/** The places whose people no other place counts. */
export function withoutDistricts(all: GeoName[]): GeoName[] {
  const counted = all.filter(({ featureCode }) => !UNCOUNTED.test(featureCode));
  const districts = WITH_DISTRICTS.flatMap(([name, country, withinKm]) => {
    const national = counted.filter((place) => place.country === country);
    const [city] = national
      .filter((place) => place.name === name)
      .sort((a, b) => b.population - a.population);
    // Hong Kong's provinces are its districts.
    const isInProvince = ({ adminCode }: GeoName): boolean =>
      country === 'HK' || adminCode === city.adminCode;
    return national.filter(
      (place) => place !== city && isInProvince(place) && distanceKm(city, place) <= withinKm,
    );
  });
  const doubled = new Set(districts);
  return counted.filter((place) => !doubled.has(place));
}
