const ZONE_NAME =
  'z|utc?|gmt|[ecmp][sd]?t|[cew]es?t|[bijkgh]st|msk|a[ecwk]?[sd]t|nz[sd]t|(?:sg|hk|ph|pk|br|ic|tr|[ewc]a)t|sast|wib';
const ZONE = String.raw`(?: ?(?:${ZONE_NAME})\b)?`;
const OFFSET = String.raw`(?: ?[+-](?:0?\d|1[0-4])(?::?(?:00|30|45))?\b(?![-/.]\d))`;
const PLACE =
  '(?:africa|america|antarctica|asia|atlantic|australia|europe|indian|pacific|etc|us|canada)/[a-z_/]+';
const LONG_ZONE = String.raw`(?: ?[([](?:[a-z ]+ time|${PLACE}|${ZONE_NAME})[)\]]| ${PLACE})?`;
/** As JavaScript prints it after an offset, in any language. */
const NAME_OF_OFFSET = String.raw`(?<=gmt[+-]\d{4}) \([\p{L}\p{M}' -]+\)`;
const MERIDIEM = String.raw` ?[ap]\.?m\b\.?`;
const CLOCKS = [
  String.raw`(?:(?<=\d)t|(?<=/\d{4}):|(?<![\d:]))\d{1,2}[:h]\d\d(?::\d\d(?:[.,]\d+)?)?(?![\d:])(?:${MERIDIEM}| uhr| ?h(?:rs)?\b)?`,
  String.raw`(?<![\d:/-])\d{1,2}(?:(?:\.\d\d)?(?:${MERIDIEM}| uhr)| o'clock| noon| midnight|h\b|[時时点點시](?: ?\d\d?[分분])?)`,
  String.raw`\b(?:noon|midday|midnight)\b`,
  // ISO 8601's basic form.
  String.raw`(?<=\d)t\d{2,6}(?:\.\d+)?|(?<=\b\d{8})\d{6}\b`,
  // These could be part of a date, so they count only at the end, after a word or a comma.
  String.raw`(?<=\d{4}(?:,|\W+\p{L}+\.?) )\d{1,2}(?:\.\d\d){1,2}(?= \p{L}+$|$)|(?<=\bat )\d{1,2}$`,
];

const TIME_OF_DAY = new RegExp(
  `(?:${CLOCKS.join('|')})${ZONE}(?:${OFFSET}(?:${NAME_OF_OFFSET})?)?${ZONE}${LONG_ZONE}-?`,
  'iu',
);

/** Stands where a time was. */
export const TIME_MARK = '\u{e000}';

/** A date is taken as it is written, so its time and zone say nothing more. */
export function markTime(text: string): string {
  return text.replace(TIME_OF_DAY, ` ${TIME_MARK} `);
}
