/** UTC, GMT, EST, CEST, BST, AEDT and the other common abbreviations. */
const ZONE_NAME =
  'z|utc?|gmt|[ecmp][sd]?t|[cew]es?t|[bijkgh]st|msk|a[ecwk]?[sd]t|nz[sd]t|(?:sg|hk|ph|pk|br|ic|tr|[ewc]a)t|sast|wib';
const ZONE = String.raw`(?: ?(?:${ZONE_NAME})\b)?`;
const UTC_OFFSET = String.raw`(?: ?[+-](?:0?\d|1[0-4])(?::?(?:00|30|45))?\b(?![-/.]\d))`;
const IANA_ZONE =
  '(?:africa|america|antarctica|asia|atlantic|australia|europe|indian|pacific|etc|us|canada)/[a-z_/]+';
const LONG_ZONE = String.raw`(?: ?[([](?:[a-z ]+ time|${IANA_ZONE}|${ZONE_NAME})[)\]]| ${IANA_ZONE})?`;
/** The bracketed name in "GMT+0200 (Mitteleuropäische Sommerzeit)", which JavaScript prints in any language. */
const NAME_OF_OFFSET = String.raw`(?<=gmt[+-]\d{4}) \([\p{L}\p{M}' -]+\)`;
const AM_PM = String.raw` ?[ap]\.?m\b\.?`;
/** Hours and minutes may follow ISO 8601's T or the colon in a server log's "04/Jul/2024:", or stand alone. */
const BEFORE_HOURS = String.raw`(?:(?<=\d)t|(?<=/\d{4}):|(?<![\d:]))`;
const SECONDS = String.raw`(?::\d\d(?:[.,]\d+)?)?`;
const CJK_HOUR = String.raw`[時时点點시](?: ?\d\d?[分분])?`;
const CLOCKS = [
  // 23:30:00.123, 5:30 pm or 17h30
  String.raw`${BEFORE_HOURS}\d{1,2}[:h]\d\d${SECONDS}(?![\d:])(?:${AM_PM}| uhr| ?h(?:rs)?\b)?`,
  // 5.30pm, 17 Uhr, 5 o'clock or 5時30分
  String.raw`(?<![\d:/-])\d{1,2}(?:(?:\.\d\d)?(?:${AM_PM}| uhr)| o'clock| noon| midnight|h\b|${CJK_HOUR})`,
  String.raw`\b(?:noon|midday|midnight)\b`,
  // The end of 20240704T233000 or 20240704233000
  String.raw`(?<=\d)t\d{2,6}(?:\.\d+)?|(?<=\b\d{8})\d{6}\b`,
  // "17.30" and the 5 of "at 5" could be part of a date, so they are times only at the end, after a word or comma.
  String.raw`(?<=\d{4}(?:,|\W+\p{L}+\.?) )\d{1,2}(?:\.\d\d){1,2}(?: ?h\b)?(?= \p{L}+$|$)|(?<=(?:\bat|\bum|\ba las|às) )\d{1,2}$`,
  // After a whole date, "18.30" can only be a time.
  String.raw`(?<=\d\D+\d{4} |\d[./-]\d\d?[./-] ?\d{4} |\d{4}[./-]\d\d?[./-]\d\d? )(?:[01]?\d|2[0-3])(?:\.[0-5]\d){1,2}(?![\d./])(?: ?h\b)?`,
];

const TIME_OF_DAY = new RegExp(
  `(?:${CLOCKS.join('|')})${ZONE}(?:${UTC_OFFSET}(?:${NAME_OF_OFFSET})?)?${ZONE}${LONG_ZONE}-?`,
  'iu',
);

/** A private-use character that replaces a time of day in the text. */
export const TIME_MARK = '\u{e000}';

/** Replaces a time and its zone with TIME_MARK. They are not read, since a date is never moved to another zone. */
export function markTime(text: string): string {
  return text.replace(TIME_OF_DAY, ` ${TIME_MARK} `);
}
