import { inflected, type Vocabulary } from './vocabulary.ts';

const ENDINGS = 'e,er,en,em,es';
/** A weekday may end in a time of day, as "Freitagabend" does. */
const TIMES_OF_DAY = ',morgen, morgen,vormittag,mittag,nachmittag,abend,nacht';
const TWO_TO_NINETEEN = (
  'zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn ' +
  'sechzehn siebzehn achtzehn neunzehn'
).split(' ');
const TWENTY_UP = (
  'zwanzig einundzwanzig zweiundzwanzig dreiundzwanzig vierundzwanzig fünfundzwanzig ' +
  'sechsundzwanzig siebenundzwanzig achtundzwanzig neunundzwanzig dreißig einunddreißig'
).split(' ');

export const GERMAN: Vocabulary = {
  language: 'de',
  translations: {
    day: 'tag',
    days: 'tage,tagen',
    week: 'woche,wochen',
    month: 'monat,monats,monate,monaten',
    year: 'jahr,jahres,jahre,jahren',
    'of the month': 'des monats,im monat,vom monat',
    'of the year': 'des jahres,im jahr',
    before: 'vor',
    after: 'nach,ab',
    ago: 'früher,her',
    later: 'später',
    at: 'gegen',
    monday: inflected('montag', TIMES_OF_DAY),
    tuesday: inflected('dienstag', TIMES_OF_DAY),
    wednesday: inflected('mittwoch', TIMES_OF_DAY),
    thursday: inflected('donnerstag', TIMES_OF_DAY),
    friday: inflected('freitag', TIMES_OF_DAY),
    saturday: inflected('samstag,sonnabend', TIMES_OF_DAY),
    sunday: inflected('sonntag', TIMES_OF_DAY),
    bc: 'vor christus,vor chr,vchr,v u z,vor unserer zeitrechnung,vor christi geburt',
    ad: 'nach christus,nach chr,nchr,n u z,nach christi geburt',
    'new years day': 'neujahr,neujahrstag',
    'valentines day': 'valentinstag',
    'may day': 'tag der arbeit,maifeiertag',
    'christmas eve': 'heiligabend,heilig abend,heiliger abend,heiligen abend',
    christmas:
      'weihnachten,weihnacht,weihnachtstag,1. weihnachtstag,1. weihnachtsfeiertag,erster weihnachtstag,erster weihnachtsfeiertag,' +
      'ersten weihnachtstag,erste weihnachtstag',
    'new years eve': 'silvester,sylvester',
    'shrove tuesday': 'faschingsdienstag,fastnacht,fasching,karneval',
    'ash wednesday': 'aschermittwoch',
    'palm sunday': 'palmsonntag',
    'good friday': 'karfreitag',
    easter: 'ostern,ostersonntag,ostersonntag in den westkirchen',
    'easter monday': 'ostermontag',
    pentecost: 'pfingsten,pfingstsonntag',
    'groundhog day': 'murmeltiertag',
    'leap day': 'schalttag',
    'pi day': 'pi-tag',
    'april fools day': 'tag der aprilscherze',
    'earth day': 'tag der erde',
    'us independence day': 'unabhängigkeitstag der usa',
    'bastille day': 'französische nationalfeiertag,französischer nationalfeiertag',
    'orthodox easter': 'orthodoxe ostersonntag,orthodoxes ostern,orthodoxe ostern',
  },
  nearDays: {
    '-3': 'vorvorgestern',
    '-2': 'vorgestern morgen',
    '-1': 'gestern morgen,letzte nacht',
    '0': 'heut,heute morgen,jetzt,welcher tag ist es',
    '3': 'überübermorgen',
  },
  shifts: {
    '-2': inflected('vorletzt', ENDINGS),
    '-1': inflected('letzt,vergangen,vorig', ENDINGS),
    '0': inflected('dies', ENDINGS),
    '1': inflected('nächst,kommend', ENDINGS),
    '2': inflected('übernächst', ENDINGS),
  },
  leadingAgo: 'vor',
  and: 'und',
  onThe: 'am,der,den',
  cardinals: ['ein,eine,einer,einem,einen', ...TWO_TO_NINETEEN, ...TWENTY_UP],
  ordinals: [
    ...'erst zweit dritt viert fünft sechst siebt,siebent acht'.split(' '),
    ...TWO_TO_NINETEEN.slice(7).map((number) => `${number}t`),
    ...TWENTY_UP.map((number) => `${number}st`),
  ].map((stems) => inflected(stems, ENDINGS)),
  fillers:
    'im,an,vom,des,dem,die,das,zu,ist,war,wird,sein,es,wann,was,was für ein,was für einen,' +
    'welcher,welchen,welchem,welches,auf,fällt,fiel,haben wir,hatten wir,der wievielte,ich,bin,' +
    'wurde,geboren,mein,bitte,früh,vormittag,mittag,nachmittag,abend,abends,nacht,tag',
  nouns: 'wochentag,tag der woche,datum,jahr,jahre,jahres,monat,monats,geburtstag',
  holidays: [
    { name: 'Heilige Drei Könige', also: 'dreikönigstag', month: 1, day: 6 },
    { name: 'Weiberfastnacht', daysFromEaster: -52 },
    { name: 'Rosenmontag', daysFromEaster: -48 },
    { name: 'Gründonnerstag', daysFromEaster: -3 },
    { name: 'Karsamstag', daysFromEaster: -1 },
    { name: 'Christi Himmelfahrt', also: 'himmelfahrt', daysFromEaster: 39 },
    { name: 'Pfingstmontag', daysFromEaster: 50 },
    { name: 'Fronleichnam', daysFromEaster: 60 },
    { name: 'Muttertag', month: 5, nth: 2, weekday: 0 },
    { prefix: 'der ', name: 'Tag der Deutschen Einheit', also: 'tag der einheit', month: 10, day: 3 },
    { name: 'Reformationstag', month: 10, day: 31 },
    { name: 'Allerheiligen', month: 11, day: 1 },
    { name: 'Nikolaustag', also: 'nikolaus', month: 12, day: 6 },
    {
      prefix: 'der ',
      name: 'zweite Weihnachtstag',
      also: '2. weihnachtstag,2. weihnachtsfeiertag,zweiter weihnachtsfeiertag,zweiten weihnachtstag,zweiter weihnachtstag,stephanstag',
      month: 12,
      day: 26,
    },
    { name: 'Vatertag in Deutschland', also: 'vatertag', daysFromEaster: 39 },
    { name: 'Nationalfeiertag', variesByCountry: true },
  ],
  respellings: { '\u00e4': 'ae', '\u00f6': 'oe', '\u00fc': 'ue', '\u00df': 'ss' },
};
