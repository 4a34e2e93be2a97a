export const WGS84_RADIUS_KM = 6378.137;
export const EARTH_SPIN_RAD_S = 7.2921151467e-5;
