const ZONE_NAME = 'z|utc?|gmt|[ecmp][sd]?t|[cew]es?t|[bijk]st|msk|a[ecw][sd]t|nz[sd]t';
const ZONE = String.raw`(?: ?(?:${ZONE_NAME})\b)?`;
const OFFSET = String.raw`(?: ?[+-]\d\d?(?::?\d\d)?\b(?![-/.]\d))?`;
const PLACE = '(?:africa|america|asia|atlantic|australia|europe|indian|pacific)/[a-z_/]+';
const LONG_ZONE = String.raw`(?: ?[([](?:[a-z ]+ time|${PLACE}|${ZONE_NAME})[)\]]| ${PLACE})?`;
const MERIDIEM = String.raw` ?[ap]\.?m\b\.?`;
const CLOCKS = [
  String.raw`(?:(?<=\d)t|(?<=/\d{4}):|(?<![\d:]))\d{1,2}[:h]\d\d(?::\d\d(?:[.,]\d+)?)?(?![\d:])(?:${MERIDIEM}| uhr)?`,
  String.raw`(?<![\d:/-])\d{1,2}(?:(?:\.\d\d)?${MERIDIEM}| o'clock| uhr)`,
  String.raw`\b(?:noon|midday|midnight)\b`,
  // ISO 8601's basic form.
  String.raw`(?<=\d)t\d{2,6}(?:\.\d+)?|(?<=\b\d{8})\d{6}\b`,
  // These could be part of a date, so they count only at the end, after a word or a comma.
  String.raw`(?<=\d{4}(?:,|\W+\p{L}+\.?) )\d{1,2}(?:\.\d\d){1,2}$|(?<=\bat )\d{1,2}$`,
];

const TIME_OF_DAY = new RegExp(`(?:${CLOCKS.join('|')})${ZONE}${OFFSET}${ZONE}${LONG_ZONE}`, 'iu');

/** Stands where a time was. */
export const TIME_MARK = '\u{e000}';

/** A date is taken as it is written, so its time and zone say nothing more. */
export function markTime(text: string): string {
  return text.replace(TIME_OF_DAY, ` ${TIME_MARK} `);
}
