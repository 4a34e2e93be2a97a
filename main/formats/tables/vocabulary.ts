import type { Meaning } from '../../../app/files/importing';

const COUNT = '(n|no|nr|nb|num|number|#)?(of)?';
const SATS = '(sats?|satellites?|spacecraft|svs?)';
const PLANE = '(orbit|orbital|orb)?(planes?|orbits?|orbs?)';
const OF_FIRST = `((of)?(the)?first${SATS})?`;
const localTimeOf = (way: string): string =>
  `(mean)?local(solar)?time(of|at)?(the)?${way}node|${way}node(local)?(solar)?time`;
const whole = (...ways: string[]): RegExp => new RegExp(`^(${ways.join('|')})$`);

/** Headings whose meaning is sure, as their letters alone, in lower case and without a unit. */
export const SURE: Record<Meaning, RegExp> = {
  name: whole(
    '(shell|layer|site|station|gateway|city|town|place|location|groundstation|groundsite|gs)?(name|label|title|id|code)?',
    `(${SATS}|object)(name|id|no|nr|num|index|idx|#)|satellitenumber|prn|index|idx|slot|卫星(名称?|[编序]?号)`,
    '#|no|nom|nombre|(站点?|台站|地面站|城市|壳层)?名称?|站点|地面站|城市|地点|壳层|编号|序号|название|имя|이름|명칭|名前',
  ),
  system: whole('(system|constellation|operator)(name)?', '(星座|系统)(名称)?'),
  altitudeKm: whole(
    '(mean|nominal|orb|orbit|orbital)?(alt|altitude|height|hgt|ht|h)',
    '(平均)?(轨道)?高度|высота|고도',
  ),
  semiMajorAxisKm: whole('sma|semimajor(axis)?|(orbit|orbital)radius|(轨道)?半长轴'),
  perigeeKm: whole('(perigee|periapsis)(alt|altitude|height)|hp|perig|近地点高度'),
  apogeeKm: whole('(apogee|apoapsis)(alt|altitude|height)?|ha|apog|远地点(高度)?'),
  perigeeRadiusKm: whole(
    '(perigee|periapsis)radius|radiusof(perigee|periapsis)|rp|近地点(半径|地心距)',
  ),
  apogeeRadiusKm: whole('(apogee|apoapsis)radius|radiusof(apogee|apoapsis)|远地点(半径|地心距)'),
  periodS: whole('(orbit|orbital|nodal)?period|(轨道)?周期'),
  revolutionsPerDay: whole('meanmotion(revs?(per)?day)?|(revs?|revolutions|orbits)(per)?day'),
  eccentricity: whole('(orbit|orbital)?(e|ecc|ecce|eccen|eccentricity)|(轨道)?[偏离]心率'),
  perigeeDeg: whole(
    '(arg|argument)(of)?(the)?(p|per|peri|perigee|periapsis|pericent(er|re))|perig(ee)?arg(ument)?|aop|ω|近地点[幅辐]角',
  ),
  inclinationDeg: whole(
    '(orb|orbit|orbital)?(i|inc|incl|inclin|inclination)(ang|angle)?',
    '(轨道)?倾角|наклонение|경사각|軌道傾斜角',
  ),
  planes: whole(
    `p|np|(total)?${COUNT}(orbit|orbital|orb|satellite)?(planes|orbits|orbs)`,
    `(n|no|nr|num|number|#)(of)?${PLANE}|${PLANE}count|(轨道)?平?面(数量?|个数)|轨道面|轨道数量?`,
  ),
  planeNumber: whole(
    `${PLANE}(no|nr|num|id|index|idx|#|name)|(orbit|orbital)?planenumber|轨道(平?面)?[编序]?号`,
  ),
  perPlane: whole(
    `spp|nbrsatpl|${COUNT}${SATS}?(per|ineach|each)${PLANE}|${COUNT}${SATS}(in(the|this)?)?(orbital)?(plane|orbit|orb)`,
    '[每单]个?(轨道?面?|平?面)内?的?卫?星数量?|面内卫星数量?',
  ),
  satellites: whole(
    `t|total|count|(total)?${COUNT}${SATS}(total|count)?`,
    '总?卫星总?(数量?|个数)|卫星|总数量?',
  ),
  phasing: whole(
    'f|(walker|relative)?phasing(factor|parameter)?|phase(factor|parameter)|相位(因子|参数)',
  ),
  pattern: whole(
    '(walker|constellation)?(pattern|type|kind|configuration|config|geometry)',
    '(星座)?(构型|类型)',
  ),
  walker: whole('walker(notation|code|delta|star)?|i?tpf'),
  nodeSpreadDeg: whole(
    '(raan|node|nodal|plane)s?(spread|span|range)|spread|升交点(赤经)?(范围|分布)',
  ),
  planeSpacingDeg: whole('(plane|raan)(spacing|separation|step)|(δ|delta)raan|轨道面间[隔距]'),
  revolutions: whole('revs|revolutions|(回归)?圈数'),
  days: whole('days|repeatdays|(回归)?天数'),
  nodeLongitudeDeg: whole('nodelon(gitude)?|lon(g|gitude)?(of)?ascn?node|升交点(地理)?经度'),
  raanDeg: whole(
    '(first|initial|plane)?raan|rightascension(of)?(the)?(ascending)?(node)?|ra(of)?asc(ending)?node|rightasc|升交点赤经',
  ),
  nodeLocalTimeH: whole(`m?ltan|nodelocaltime|${localTimeOf('ascending')}|升交点地方时`),
  descendingTimeH: whole(`m?ltdn|${localTimeOf('descending')}|降交点地方时`),
  phaseDeg: whole(
    '(initial|start)phase(angle)?|(arg|argument)(of)?lat(itude)?|aol|初始相位角?|纬度[幅辐]角',
  ),
  meanAnomalyDeg: whole(`(initial)?mean(anomaly|anom)${OF_FIRST}|ma|平近点角`),
  trueAnomalyDeg: whole(`(initial)?true(anomaly|anom)${OF_FIRST}|ta|ν|真近点角`),
  epoch: whole('(orbit)?epoch(date|time)?(utcg?|m?jd)?|utcgregorian|(utc|tai|a1)modjulian|历元'),
  frame: whole('(ref|reference|coordinate)?frame|coordinatesystem'),
  inPlaneSpacingDeg: whole(`(inplane|intraplane|${SATS})(spacing|separation)`),
  halfSwathKm: whole('halfswath(width)?'),
  theory: whole('theory|elements?(type|kind)'),
  minElevationDeg: whole(
    '(min|minimum|lowest)(user)?(el|elev|elevation)(angle)?|(el|elev|elevation)(angle|mask|min|cutoff)(angle)?',
    '(horizon|terrain)?mask(el|elev|elevation)?(angle)?|(horizon|terrain)(el|elev|elevation)|(最[小低])?(通信)?仰角|遮蔽角',
  ),
  nadirAngleDeg: whole(
    '(off)?nadir(half)?(angle)?|half(cone|beam|fov)(angle|width)?|(beam|cone)halfangle|天底角|半[锥张]角',
  ),
  fieldOfViewDeg: whole('(sensor|full)?(fov|fieldofview)|视场角?'),
  swathKm: whole('swath(width)?|幅宽'),
  gsoAvoidanceDeg: whole('(gso|geo)(arc)?(avoidance|exclusion)(angle)?'),
  azimuthDeg: whole('az|azi|azim|azimuth(angle)?|方位角?'),
  latDeg: whole(
    '(site|station|gs|geo|geodetic|decimal)?(lat|latitude|latitud)|breite|[纬緯]度|[南北]纬|широта|위도',
  ),
  lonDeg: whole(
    '(site|station|gs|geo|geodetic|decimal)?(lon|lng|long|longitude|longitud)|länge|[经經経]度|[东西]经|долгота|경도',
  ),
  coordinates: whole('coord(inate)?s?|position|lat(itude)?(lon|lng|long|longitude)|坐标'),
  demandGbps: whole('(demand|traffic|需求)(in)?gbits'),
  heightM: whole(
    '(site|station|ground)?(alt|altitude|height|hgt|ht|h)|(site|ground)elev(ation)?|海拔(高度)?|高度|高程|высота|고도|標高',
  ),
};

/** Words that could mean several things, or one thing in several ways. */
export const UNSURE: [RegExp, Meaning[]][] = [
  [/^(el|elev|elevation)$/, ['minElevationDeg', 'heightM', 'altitudeKm']],
  [/^(s|n|ns|num|number|qty|quantity|数量)$/, ['satellites', 'perPlane']],
  [/^(orbit|orbital)?plane$/, ['planes', 'perPlane', 'planeNumber']],
  [/^(perigee|periapsis|近地点)$/, ['perigeeKm', 'perigeeDeg']],
  [/^(phase|相位)$/, ['phasing', 'phaseDeg']],
  [/^(node|lan|longitudeof(the)?ascendingnode)$/, ['nodeLongitudeDeg', 'raanDeg']],
  [/^(beam|cone)(angle)?$/, ['nadirAngleDeg']],
  [/^phase(shift|offset)$/, ['phasing']],
  [/^(equator|equatorial|node)?crossing(local)?time$/, ['nodeLocalTimeH', 'descendingTimeH']],
  [/^fieldofregard$/, ['nadirAngleDeg', 'fieldOfViewDeg']],
  [/^anomaly$/, ['meanAnomalyDeg', 'trueAnomalyDeg']],
  [/^omega$/, ['raanDeg', 'perigeeDeg']],
  [/^((data|bit)?rate|throughput|demand|traffic|需求|速率)$/, ['demandGbps']],
  [/^(a|radius)$/, ['semiMajorAxisKm']],
  [/^x$/, ['lonDeg']],
  [/^y$/, ['latDeg']],
];

/** What a letter or a loose word stands for among Keplerian elements. */
export const KEPLERIAN_LETTERS: Record<string, Meaning> = {
  a: 'semiMajorAxisKm',
  w: 'perigeeDeg',
  m: 'meanAnomalyDeg',
  m0: 'meanAnomalyDeg',
  f: 'trueAnomalyDeg',
  v: 'trueAnomalyDeg',
  nu: 'trueAnomalyDeg',
  θ: 'trueAnomalyDeg',
  theta: 'trueAnomalyDeg',
  u: 'phaseDeg',
  phase: 'phaseDeg',
  time: 'epoch',
  utc: 'epoch',
  mjd: 'epoch',
  jd: 'epoch',
};

/** Headings that may stand over a count, or over the number that one plane or satellite goes by. */
export const ONE_PLANE = /^((orbit|orbital)?plane|orbit|轨道平?面?)$/;
export const ONE_SATELLITE = /^(sat|satellite|spacecraft|sv|卫星)$/;

/** A longer heading that holds one of these may have the meaning, so it is asked about. */
export const HINTS: [RegExp, Meaning][] = [
  [/elev|mask|仰角/, 'minElevationDeg'],
  [/eccentric/, 'eccentricity'],
  [/phasing/, 'phasing'],
  [/demand|traffic/, 'demandGbps'],
  [/meananom/, 'meanAnomalyDeg'],
  [/trueanom/, 'trueAnomalyDeg'],
  [/perplane/, 'perPlane'],
];

/** Words beside a heading that change nothing. */
export const HARMLESS =
  /^(\p{sc=Latin}|\p{sc=Greek}|in|decimal|dec|dd|dms|wgs|84|wgs84|amsl|asl|msl|approx|nominal|mean|osculating|utcg?|2000|eme|teme|tod|icrf|gcrf|positive|statute|count|#|int|integer|hours?|hh|mm|个|颗)$/u;
