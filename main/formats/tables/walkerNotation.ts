const NOTATION =
  /^(.*?)[\s:([]*(?:(\d+(?:[.,]\d+)?)\s*(?:°|deg)?\s*:\s*)?(\d[\d,]*)\s*\/\s*(\d+)\s*\/\s*(\d+)[)\]]?(?:\s*[:@]\s*(\d+(?:[.,]\d+)?)\s*(?:°|deg))?[\s,(]*(\D*?)\)?$/;

export type PatternName = 'delta' | 'star' | 'chain' | 'walker';

/** “walker” is a Walker shell whose pattern is not said. */
export function patternNamed(text: string): PatternName | undefined {
  const letters = text.toLowerCase().replace(/[^\p{L}]|pattern|constellation|星座|构型/gu, '');
  const own = letters.replace(/^walker|walker$/, '');
  if (/^(star|polar|polarstar|π|星[形型]|极轨道?)$/.test(own)) return 'star';
  if (/^(delta|δ|rosette|ballard|玫瑰|倾斜(轨道)?)$/.test(own)) return 'delta';
  if (/^(chain|链)$/.test(own)) return 'chain';
  return letters === 'walker' ? 'walker' : undefined;
}

export interface WalkerNotation {
  pattern?: PatternName;
  inclinationDeg?: number;
  satellites: number;
  planes: number;
  phasing: number;
}

/** i:T/P/F or T/P/F, perhaps with the pattern's name. Undefined unless every word is understood. */
export function walkerNotationOf(text: string): WalkerNotation | undefined {
  const parts = text.length < 80 && NOTATION.exec(text.normalize('NFKC'));
  if (!parts) return undefined;
  const [, before, tilt, satellites, planes, phasing, lateTilt, after] = parts;
  const pattern = patternNamed(before + after);
  if (/\d/.test(before) || (before + after && !pattern)) return undefined;
  const inclination = (tilt ?? lateTilt) as string | undefined;
  return {
    pattern,
    inclinationDeg: inclination === undefined ? undefined : Number(inclination.replace(',', '.')),
    satellites: Number(satellites.replaceAll(',', '')),
    planes: Number(planes),
    phasing: Number(phasing),
  };
}

/** A date such as 24/03/2001 is not. */
export function isWalkerNotation(text: string): boolean {
  const notation = walkerNotationOf(text);
  return (
    notation !== undefined &&
    notation.phasing < notation.planes &&
    notation.satellites % notation.planes === 0
  );
}
