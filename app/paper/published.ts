/** What the paper prints, beyond the inputs that the presets hold. Every other figure is computed. */
export const PUBLISHED = {
  source:
    'Wang, Luo, Wang and Wang, Journal of National University of Defense Technology 46(5), 2024, doi:10.11887/j.cn.202405016',
  /** Table 3, as printed. */
  table3: {
    minElevationDeg: ['46.7928', '46.8312', '46.8704'],
    footprintAngleDeg: ['2.7072', '2.6688', '2.6296'],
    phaseSpacingDeg: ['4.3816', '4.5036', '4.4765'],
    nodeSpacingDeg: ['0.2827', '0.2906', '0.2888'],
    bandHalfWidthDeg: ['1.5907', '1.4327', '1.3805'],
    paperEquatorSharePct: ['45.52', '36.88', '31.99'],
  },
  /** Figs. 9 and 10. */
  maxFolds: [8, 13],
  /** §4: the latitudes said to have at least this fold. */
  populousBand: { southDeg: 30, northDeg: 53, fold: 6 },
  /** The region of Figs. 9–11. */
  region: { southDeg: -10, northDeg: 55, westDeg: -130, eastDeg: -60 },
} as const;

/** Whether a value rounds to what was printed. */
export function matchesPrint(value: number | undefined, printed: string): boolean {
  return value?.toFixed(printed.split('.')[1].length) === printed;
}
