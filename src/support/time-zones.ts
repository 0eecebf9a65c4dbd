import { FixedOffsetZone, IANAZone } from 'luxon';

const REGIONS = ['Europe', 'America', 'Asia', 'Africa', 'Australia', 'Pacific', 'Atlantic', 'Indian'];

/** Reads "Europe/London", "são paulo", "+02:00" or "UTC+0530". Not "IST" or "CST": each of those means several zones. */
export function findTimeZone(typed: string): string | undefined {
  const text = typed.normalize('NFD').replace(/\p{M}/gu, '');
  const [, hours, minutes = '00'] =
    /^(?:utc|gmt)?([+-]\d\d?):?([0-5]\d)?$/i.exec(text.replaceAll(' ', '')) ?? [];
  const specifier = hours ? `utc${hours}:${minutes}` : text.replace(/^(gmt|z)$/i, 'utc');
  const fixed = FixedOffsetZone.parseSpecifier(specifier);
  if (fixed) return Math.abs(fixed.offset(0)) <= 14 * 60 ? fixed.name : undefined;
  if (!/^[a-z][\w /+-]+$/i.test(text)) return undefined;
  const name = text.replaceAll(' ', '_');
  const candidates = name.includes('/') ? [name] : REGIONS.map((region) => `${region}/${name}`);
  const found = candidates.find(IANAZone.isValidZone);
  if (!found) return undefined;
  // Intl has the right capitals, but may go back to a city's old name.
  const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: found }).resolvedOptions();
  if (timeZone.toLowerCase() === found.toLowerCase()) return timeZone;
  return found.replace(/(?<![a-z])[a-z]/gi, (initial) => initial.toUpperCase());
}

const OTHER_NAMES = {
  'New York': 'est edt et eastern',
  Chicago: 'cst cdt ct central',
  Denver: 'mst mdt mt mountain',
  'Los Angeles': 'pst pdt pt pacific',
  London: 'bst',
  Berlin: 'cet cest',
  Athens: 'eet eest',
  Moscow: 'msk',
  Kolkata: 'ist india delhi mumbai',
  Shanghai: 'china beijing',
  Tokyo: 'jst',
  Seoul: 'kst',
  Sydney: 'aest aedt',
  Auckland: 'nzst nzdt',
};

/** The city that an abbreviation or a country most likely means. It is only suggested, never applied. */
export function cityFor(name: string): string | undefined {
  return Object.entries(OTHER_NAMES).find(([, names]) => names.split(' ').includes(name.toLowerCase()))?.[0];
}
