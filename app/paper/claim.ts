export type Chapter = 'walkers' | 'chains' | 'bands' | 'coverage' | 'network';

export interface Claim {
  claim: string;
  found: string;
  verdict: 'holds' | 'partly' | 'does not hold' | 'not in the paper';
}

export const judge = (holds: boolean, holdsInPart = false): Claim['verdict'] =>
  holds ? 'holds' : holdsInPart ? 'partly' : 'does not hold';
