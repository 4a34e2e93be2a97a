const EPOCH =
  /^(\d{4}-\d\d-\d\d)(?:[ T]+(\d\d?)(:\d\d)(:\d\d(?:\.\d+)?)?)? *(Z|UTC|[+-]\d\d:\d\d)?$/i;

/** A date with or without its time, seconds and zone, as a full ISO epoch. What is left out is midnight, UTC. */
export function tidyEpoch(text: string): string {
  const [, date, hours = '0', minutes = ':00', seconds = ':00', zone = 'Z'] =
    EPOCH.exec(text.trim()) ?? [];
  return date
    ? `${date}T${hours.padStart(2, '0')}${minutes}${seconds}${/\d/.test(zone) ? zone : 'Z'}`
    : text;
}
