import { range, SECONDS_PER_DAY } from '../basics/maths';

const MOST_TICKS = 7;
const STEPS_MONTHS = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200];

/** The days after a date (YYYY-MM-DD) on which months or years begin. A span of a few weeks has none. */
export function calendarTicks(firstDate: string, lastDay: number): number[] | undefined {
  const start = new Date(firstDate);
  const months = (12 * lastDay) / 365.25;
  const step = STEPS_MONTHS.find((own) => months / own <= MOST_TICKS);
  if (!step) return undefined;
  const first = step * Math.floor((12 * start.getUTCFullYear() + start.getUTCMonth()) / step);
  const days = range(MOST_TICKS + 2)
    .map((at) => {
      const month = first + at * step;
      return (Date.UTC(Math.floor(month / 12), month % 12) - +start) / (1000 * SECONDS_PER_DAY);
    })
    .filter((day) => day >= 0 && day <= lastDay);
  return days.length > 1 ? days : undefined;
}
