import { modulo, TWO_PI } from '../../app/basics/maths';

const round = (value: number): number => Math.round(100 * value) / 100;

/** Takes a canvas's path calls, and writes them as PDF operators. */
export class PdfPen {
  readonly operators: string[] = [];
  private x = NaN;
  private y = NaN;

  moveTo(x: number, y: number): void {
    this.add('', x, y, 'm');
  }

  lineTo(x: number, y: number): void {
    this.add('', x, y, 'l');
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.add(`${round(x1)} ${round(y1)} ${round(x2)} ${round(y2)} `, x, y, 'c');
  }

  quadraticCurveTo(x1: number, y1: number, x: number, y: number): void {
    const toward = (from: number, to: number): number => from + (2 / 3) * (to - from);
    this.bezierCurveTo(toward(this.x, x1), toward(this.y, y1), toward(x, x1), toward(y, y1), x, y);
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.add(`${round(x)} ${round(y)} `, width, height, 're');
  }

  /** As Bézier curves of at most a quarter turn. */
  arc(x: number, y: number, radius: number, from: number, to: number, isBackward = false): void {
    const sign = isBackward ? -1 : 1;
    const given = sign * (to - from);
    const sweep = sign * (given >= TWO_PI - 1e-4 ? TWO_PI : modulo(given, TWO_PI));
    const pieces = Math.ceil(Math.abs(sweep) / (TWO_PI / 4));
    const handle = (4 / 3) * Math.tan(sweep / pieces / 4);
    const pointAt = (piece: number, along: number): [number, number] => {
      const angle = from + (sweep * piece) / pieces;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      return [x + radius * (cos - along * sin), y + radius * (sin + along * cos)];
    };
    this.add('', ...pointAt(0, 0), this.operators.length ? 'l' : 'm');
    for (let piece = 1; piece <= pieces; piece++)
      this.bezierCurveTo(
        ...pointAt(piece - 1, handle),
        ...pointAt(piece, -handle),
        ...pointAt(piece, 0),
      );
  }

  closePath(): void {
    if (this.operators.length) this.operators.push('h');
  }

  private add(before: string, x: number, y: number, operator: string): void {
    // A canvas skips a point that is not a number, and a PDF reader would stop at it.
    if (!Number.isFinite(x + y) || before.includes('N')) return;
    this.operators.push(`${before}${round(x)} ${round(y)} ${operator}`);
    this.x = x;
    this.y = y;
  }
}
