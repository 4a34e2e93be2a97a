import { type ChartTheme } from '../theme';

export interface GlobeLook {
  space: string;
  halo: string;
  sea: string;
  /** The sea near land. */
  shelf: string;
  land: string;
  coast: string;
  night: string;
  /** How far the night side goes toward its colour, from 0 to 1. */
  darkness: number;
  /** The same for the limb, which makes the disc look round. */
  limbShade: number;
  serviceArea: string;
}

// Both are muted, so that every shell's colour stands out on land and sea, by day and night.
const LIGHT: GlobeLook = {
  space: '#ffffff',
  halo: '#9cc8f0',
  sea: '#b4dcfa',
  shelf: '#e2f6ff',
  land: '#fbf5d5',
  coast: '#6c7f8c',
  night: '#1c3f9c',
  darkness: 0.27,
  limbShade: 0.25,
  serviceArea: '#8a2bb8',
};

const DARK: GlobeLook = {
  space: '#070b14',
  halo: '#3f8fe8',
  sea: '#0e3f78',
  shelf: '#1d6a9c',
  land: '#5b7350',
  coast: '#9fb79a',
  night: '#030711',
  darkness: 0.58,
  limbShade: 0.55,
  serviceArea: '#ffe9a8',
};

export const lookOf = ({ isDark }: ChartTheme): GlobeLook => (isDark ? DARK : LIGHT);
