import { FixedOffsetZone, IANAZone } from 'luxon';

const REGIONS = ['Europe', 'America', 'Asia', 'Africa', 'Australia', 'Pacific', 'Atlantic', 'Indian'];

/** Places in the bot's languages, where the zone's own name would not find them. A country is here only if it has one zone. */
const LOCAL_NAMES = {
  'Europe/Berlin': 'deutschland,munchen,muenchen,hamburg,koln,frankfurt',
  'Europe/Vienna': 'wien,osterreich',
  'Europe/Zurich': 'schweiz,suisse,bern,geneve',
  'Europe/Paris': 'france,lyon,marseille',
  'Europe/Brussels': 'bruxelles,belgique',
  'Europe/London': 'londres,ロンドン',
  'Europe/Lisbon': 'lisboa',
  'Europe/Madrid': 'barcelona,sevilla',
  'Atlantic/Canary': 'canarias',
  'America/Toronto': 'quebec',
  'America/New_York': 'nueva york,nova york,nova iorque,ニューヨーク',
  'America/Mexico_City': 'ciudad de mexico,cdmx',
  'America/Havana': 'la habana,cuba',
  'America/Bogota': 'colombia',
  'America/Lima': 'peru',
  'America/Caracas': 'venezuela',
  'America/Argentina/Buenos_Aires': 'argentina',
  'America/Sao_Paulo': 'brasilia,rio de janeiro,belo horizonte,curitiba,porto alegre',
  'Asia/Tokyo': '東京,大阪,日本,日本時間,japan',
};

function placeNamed(name: string, places: Readonly<Record<string, string>>): string | undefined {
  return Object.keys(places).find((place) => places[place]?.split(',').includes(name.toLowerCase()));
}

function unaccented(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC');
}

/** Reads "Europe/London", "são paulo", "+02:00" or "UTC+0530". Not "IST" or "CST": each of those means several zones. */
export function findTimeZone(typed: string): string | undefined {
  const text = unaccented(typed);
  const local = placeNamed(text, LOCAL_NAMES);
  if (local) return local;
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
  'New York': 'est,edt,et,eastern',
  Chicago: 'cst,cdt,ct,central',
  Denver: 'mst,mdt,mt,mountain',
  'Los Angeles': 'pst,pdt,pt,pacific',
  London: 'bst',
  Berlin: 'cet,cest',
  Madrid: 'espana',
  'Mexico City': 'mexico',
  'São Paulo': 'brasil,brazil',
  Athens: 'eet,eest',
  Moscow: 'msk',
  Kolkata: 'ist,india,delhi,mumbai',
  Shanghai: 'china,beijing',
  Tokyo: 'jst',
  Seoul: 'kst',
  Sydney: 'aest,aedt',
  Auckland: 'nzst,nzdt',
};

/** The city that an abbreviation or a country most likely means. It is only suggested, never applied. */
export function cityFor(name: string): string | undefined {
  return placeNamed(unaccented(name), OTHER_NAMES);
}
