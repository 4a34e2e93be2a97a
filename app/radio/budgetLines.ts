import type { Budget } from './results';

export interface BudgetLine {
  key: keyof Budget;
  label: string;
  unit: string;
  decimals?: number;
}

const inDb = (key: keyof Budget, label: string): BudgetLine => ({
  key,
  label,
  unit: 'dB',
  decimals: 2,
});

/** A link budget from top to bottom. Losses are positive, and are subtracted. */
export const BUDGET_LINES: BudgetLine[] = [
  { key: 'elevationDeg', label: 'Elevation', unit: '°', decimals: 1 },
  { key: 'rangeKm', label: 'Slant range', unit: 'km', decimals: 0 },
  { key: 'eirpDbw', label: 'EIRP', unit: 'dBW', decimals: 2 },
  inDb('scanLossDb', 'Scan loss'),
  inDb('pathLossDb', 'Free-space path loss'),
  inDb('gasDb', 'Gas'),
  inDb('cloudDb', 'Cloud'),
  inDb('rainDb', 'Rain'),
  inDb('scintillationDb', 'Scintillation'),
  inDb('attenuationDb', 'Total atmospheric loss'),
  inDb('lossesDb', 'Fixed losses'),
  { key: 'gOverTDbK', label: 'G/T', unit: 'dB/K', decimals: 2 },
  inDb('noiseRiseDb', 'Sky noise rise'),
  { key: 'cn0DbHz', label: 'C/N0', unit: 'dBHz', decimals: 2 },
  { key: 'bandwidthDbHz', label: 'Bandwidth', unit: 'dBHz', decimals: 2 },
  inDb('cnDb', 'C/N'),
  inDb('cniDb', 'C/(N+I)'),
  inDb('esN0Db', 'Es/N0'),
  { key: 'modcod', label: 'MODCOD', unit: '' },
  { key: 'rateMbps', label: 'Data rate', unit: 'Mbps' },
  inDb('neededCnDb', 'Required C/N'),
  inDb('linkMarginDb', 'Link margin'),
];

/** Rounded up, so that a link that fails is never 0.0 dB short. */
export const shortByDb = (marginDb: number): string => (Math.ceil(-10 * marginDb) / 10).toFixed(1);
