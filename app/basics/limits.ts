/** Inputs beyond these are refused before anything is allocated. */
export const LIMITS = {
  shells: 64,
  satellites: 1_000_000,
  listedOrbits: 50_000,
  cells: 10_000_000,
  steps: 10_000_000,
  /** (cells + 10 × satellites) × steps: a few hours of work on two cores. */
  timeSteppedWork: 5e13,
  lowestAltitudeKm: 100,
  highestAltitudeKm: 200_000,
  /** A chain this near its repeat altitude can be held on its track. */
  onTrackWithinKm: 0.5,
  nameLength: 200,
  notesLength: 20_000,
  compared: 8,
  sites: 10_000,
  horizonPoints: 3601,
  routes: 10_000,
  /** Routes × time steps. */
  routeInstants: 2_000_000,
  /** Links and ground contacts at one instant. */
  networkEdges: 10_000_000,
  requirements: 32,
  areaCorners: 100_000,
  sweepDesigns: 100_000,
  fileBytes: 64 * 2 ** 20,
  nesting: 32,
  fileLines: 3_000_000,
  tableRows: 50_000,
  elementRows: 500_000,
  tableColumns: 1000,
  /** Rows × columns, up to the last of each, in all its worksheets. */
  workbookCells: 20_000_000,
  rowLength: 100_000,
  /** Each of these is held in memory at once. */
  jsonNodes: 600_000,
  kmlTags: 600_000,
  /** Of a population grid: as it is read, and as a scenario keeps it. */
  gridCells: 40_000_000,
  keptGridCells: 260_000,
} as const;
