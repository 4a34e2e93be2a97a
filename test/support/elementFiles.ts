// Invented element sets, and the files in which people would have them.

export const omm = (change = {}) => ({
  OBJECT_NAME: 'ALPHA',
  OBJECT_ID: '2026-001A',
  EPOCH: '2026-03-01T12:00:00.000000',
  MEAN_MOTION: 15.05,
  ECCENTRICITY: 0.0012,
  INCLINATION: 53.05,
  RA_OF_ASC_NODE: 120.5,
  ARG_OF_PERICENTER: 80.25,
  MEAN_ANOMALY: 279.75,
  NORAD_CAT_ID: 70001,
  BSTAR: 0.00012,
  MEAN_MOTION_DOT: 0.00002,
  MEAN_MOTION_DDOT: 0,
  ...change,
});

export const PAIR = [
  omm(),
  omm({
    OBJECT_NAME: 'BETA & CO',
    OBJECT_ID: '2026-001B',
    NORAD_CAT_ID: 180002,
    MEAN_MOTION: 2.0056,
    INCLINATION: 55,
    BSTAR: -0.00003,
  }),
];

const checked = (line) =>
  line +
  ([...line].reduce((total, mark) => total + (mark === '-' ? 1 : Number(mark) || 0), 0) % 10);

export const PAIR_TLE = [
  'ALPHA',
  checked('1 70001U 26001A   26060.50000000  .00002000  00000+0  12000-3 0  999'),
  checked('2 70001  53.0500 120.5000 0012000  80.2500 279.7500 15.05000000    0'),
  'BETA & CO',
  checked('1 J0002U 26001B   26060.50000000  .00002000  00000+0 -30000-4 0  999'),
  checked('2 J0002  55.0000 120.5000 0012000  80.2500 279.7500  2.00560000    0'),
  '',
].join('\n');

const xmlText = (value) => String(value).replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export const asCsv = (records, delimiter = ',') =>
  `${[Object.keys(records[0]), ...records.map(Object.values)].map((row) => row.join(delimiter)).join('\n')}\n`;

export const asKvn = (records) =>
  records
    .map((record) =>
      ['CCSDS_OMM_VERS = 2.0', ...Object.entries(record).map((pair) => pair.join(' = ')), ''].join(
        '\n',
      ),
    )
    .join('\n');

export const asXml = (records) =>
  `<?xml version="1.0"?>\n<ndm>\n${records
    .map(
      (record) =>
        `<omm><body><segment><data>${Object.entries(record)
          .map(([tag, value]) => `<${tag}>${xmlText(value)}</${tag}>`)
          .join('')}</data></segment></body></omm>\n`,
    )
    .join('')}</ndm>\n`;

/** A polar fleet of six planes. */
export const polarFleet = () =>
  Array.from({ length: 48 }, (_, k) =>
    omm({
      OBJECT_NAME: `POLAR ${k}`,
      NORAD_CAT_ID: 71000 + k,
      MEAN_MOTION: 13.15,
      INCLINATION: 87.9,
      RA_OF_ASC_NODE: 30 * (k % 6),
      MEAN_ANOMALY: (7.5 * k) % 360,
    }),
  );
