import { pino } from 'pino';
import { expect, test } from 'vitest';
import { plainText } from '../../../src/chat/plain-text.ts';
import { translate } from '../../../src/chat/translate.ts';
import { LANGUAGES } from '../../../src/engine/dates/languages.ts';
import { isDateWord } from '../../../src/engine/dates/lexicon.ts';
import { createBot } from '../../../src/host/bot.ts';
import { Database } from '../../../src/store/database.ts';
import { ENGLISH } from '../../../src/wording/language.ts';
import { REQUEST } from '../../harness/chat.ts';

/** It is Friday, 18 December 2026. */
const { router } = createBot(new Database({ kind: 'sqlite', path: ':memory:' }), pino({ level: 'silent' }), {
  now: () => Date.parse('2026-12-18T12:00:00Z'),
});

/** The dates found, or else the refusal. */
async function dow(text, locale) {
  const reply = await router.run(`dow ${text}`, { ...REQUEST, locale });
  const dates = reply.data?.readings?.map(({ date }) => date).join(' ');
  return dates ?? plainText(translate(reply, ENGLISH).blocks, (command) => `/${command}`);
}

/** For each locale, a date and then the ways to ask for it. */
const ASKED = {
  'en-US': `
    2026-12-24 Thursday next week | next week Thursday | Thursday of next week | Thursday next
    2026-12-28 Monday after next | Monday the week after next
    2026-12-04 Friday before last
    2026-12-14 Monday this week
    2026-12-29 the 29th | on the twenty-ninth
    2027-01-03 the 3rd
    2027-08-13 Friday the 13th
    2026-12-17 last night
    2026-12-26 the day after next Friday
    2027-11-26 Black Friday 2027
    2019-05-23 23.05.2019 18.30 | 23 May 2019 18.30 | 2019-05-23 18.30.15 | 23/05/2019 9.05`,
  de: `
    2026-12-25 nächsten Freitag | kommenden Freitag | naechsten Freitag | am nächsten Freitag um 18 Uhr | Weihnachten
    2026-12-11 letzten Freitag | vergangenen Freitag | Freitag letzter Woche | vor einer Woche
    2026-12-24 Donnerstag nächster Woche | nächste Woche Donnerstag | Heiligabend | Donnerstagabend
    2027-01-01 übernächsten Freitag | in zwei Wochen | heute in 14 Tagen | Neujahr | Freitag in 2 Wochen
    2027-05-03 erster Montag im Mai 2027 | 1. Montag im Mai 2027 | dritter Mai 2027 | am dritten Mai nächsten Jahres
    2027-05-28 letzter Freitag im Mai 2027
    2026-12-29 am 29. | der 29. | am 29. um 18 Uhr | am neunundzwanzigsten | Dienstag, den 29.
    2027-01-15 am 15. nächsten Monats | nächsten Monat am 15.
    2026-12-17 gestern Abend | gestern Morgen
    2026-12-19 morgen früh | Sonnabend | morgen um 8
    2026-12-21 Montag Morgen
    2027-12-26 2. Weihnachtsfeiertag 2027
    2026-12-20 uebermorgen
    2026-12-18 Welcher Tag ist heute? | heute Morgen
    2026-12-22 3 Tage vor Weihnachten
    2029-03-12 12. Maerz 2029
    1989-11-09 Welcher Wochentag war der 9. November 1989? | War der 9.11.1989 ein Donnerstag?
    1990-03-23 Ich bin am 23. März 1990 geboren | Auf welchen Wochentag fiel der 23.3.1990
    -0043-03-15 15. März 44 vor Christus
    2030-10-03 Tag der Deutschen Einheit 2030
    2027-03-28 Wann ist Ostern? | Ostern nächstes Jahr
    2027-05-09 Muttertag
    2027-02-08 Rosenmontag`,
  'es-ES': `
    2026-12-25 el próximo viernes | el viernes que viene | viernes próximo | Navidad | el día de Navidad
    2026-12-11 el viernes pasado | el pasado viernes | hace una semana
    2026-12-24 el jueves de la semana que viene | jueves de la próxima semana | Nochebuena
    2026-12-16 antier | antes de ayer
    2026-12-19 mañana por la mañana
    2026-12-21 dentro de 3 días | en tres días | ¿Qué día será dentro de 3 días?
    2027-01-04 en 2 semanas y 3 días
    2026-12-29 el 29 | el día 29 | el veintinueve | martes 29
    2027-01-15 el 15 del mes que viene | el quince del próximo mes
    1492-10-12 doce de octubre de 1492 | ¿Qué día de la semana fue el 12 de octubre del año 1492?
    2027-05-03 primer lunes de mayo de 2027 | 3 de mayo del año que viene
    2027-05-31 último lunes de mayo de 2027 | treinta y uno de mayo de 2027 | último día de mayo de 2027
    2026-12-18 ¿Qué día es hoy? | esta noche
    -0043-03-15 15 de marzo del 44 a. C. | 15 de marzo de 44 antes de Cristo
    2027-01-06 Día de Reyes
    2027-03-26 ¿En qué día cae el Viernes Santo de 2027?`,
  fr: `
    2026-12-24 jeudi prochain | jeudi de la semaine prochaine | la semaine prochaine jeudi | réveillon de Noël
    2026-12-17 jeudi dernier | hier soir
    2026-12-16 avant-hier | il y a deux jours
    2026-12-25 dans sept jours | Noël | Noël prochain | vendredi prochain à 18h
    2026-12-29 le 29 | mardi le 29
    2031-06-01 premier juin 2031 | le premier dimanche de juin 2031
    2031-06-17 dix-sept juin 2031
    2027-05-28 dernier vendredi de mai 2027 | le dernier vendredi du mois de mai 2027
    2027-07-14 le 14 juillet prochain | le 14 juillet de l’année prochaine | 14 juillet l'an prochain | fête nationale
    1789-07-14 Quel jour était le 14 juillet 1789 ? | je suis né le 14 juillet 1789 | le 14 juillet 1789, c'était quel jour
    2026-12-18 quel jour sommes-nous ? | on est quel jour aujourd'hui | ce soir
    -0043-03-15 15 mars 44 avant J.-C.
    2027-03-28 Pâques 2027 | dans 100 jours
    2027-11-01 la Toussaint`,
  'pt-BR': `
    2026-12-24 próxima quinta-feira | quinta que vem | na próxima quinta | quinta da semana que vem | véspera de Natal
    2026-12-21 segunda | 2ª feira | próxima segunda | daqui a três dias | segunda-feira da próxima semana
    2026-12-11 sexta passada | há uma semana | há 7 dias atrás | uma semana atrás
    2026-12-16 anteontem
    2026-12-17 ontem à noite
    2026-12-29 dia 29 | no dia 29
    2027-01-15 dia 15 do mês que vem
    1974-04-25 vinte e cinco de abril de 1974 | Que dia da semana foi 25 de abril de 1974?
    2024-12-10 10 dez 2024 | dez de dezembro de 2024
    2027-05-11 segunda terça-feira de maio de 2027
    2027-05-09 segundo domingo de maio de 2027 | Dia das Mães
    2027-05-03 primeira segunda-feira de maio de 2027
    2026-12-18 que dia é hoje?
    -0043-03-15 15 de março de 44 aC
    2027-02-09 Carnaval 2027 | quando é o carnaval
    2027-06-12 Dia dos Namorados`,
  ja: `
    2026-12-22 来週の火曜日 | 来週火曜 | 次の火曜日 | 今度の火曜日 | クリスマスの3日前
    2026-12-29 再来週の火曜日 | 2週間後の火曜日 | 29日 | 二十九日 | 29日は何曜日
    2026-12-11 先週の金曜日 | 一週間前
    2026-12-21 3日後 | 三日後は何曜日ですか | 今日から3日後 | 来週の月曜日 | しあさって
    2027-03-18 3ヶ月後
    2026-12-19 あした | 明日の朝
    2026-12-16 おととい | 一昨日
    2027-05-09 2027年5月の第2日曜日 | 2027年5月第二日曜 | 来年5月の第2日曜日 | 母の日
    2027-05-28 2027年5月の最終金曜日
    2027-01-15 来月15日 | 来月の15日
    2026-12-31 今月末 | 大晦日
    2026-07-04 七月四日 | 今年の7月4日
    2024-07-04 二〇二四年七月四日 | 2024年7月4日は何曜日？ | 令和六年七月四日 | 二千二十四年七月四日
    -0043-03-15 紀元前44年3月15日
    2030-12-24 2030年のクリスマス・イブ
    2027-07-07 七夕 | 来年の七夕はいつ`,
  'sv-SE': `
    2026-12-18 idag
    2026-12-19 imorgon
    2026-12-17 igår`,
  ru: '2026-12-22 через 4 дня',
};

const cases = Object.entries(ASKED).flatMap(([locale, table]) =>
  table
    .trim()
    .split(/\n */)
    .flatMap((row) => {
      const [date, ...words] = row.split(' ');
      return words
        .join(' ')
        .split(' | ')
        .map((text) => [locale, text, date]);
    }),
);

test.each(cases)('in %s, %s is %s', async (locale, text, date) => {
  expect(await dow(text, locale)).toBe(date);
});

test.each(LANGUAGES)('no word of a count in %s is taken for a mistyped option', async (locale) => {
  for (const style of ['long', 'short'])
    for (const unit of ['day', 'week', 'month', 'year'])
      for (const count of [1, -1, 2, -2, 11, -11]) {
        const text = new Intl.RelativeTimeFormat(locale, { style }).format(count, unit);
        expect(await dow(text, locale), text).toMatch(/^\d{4}-\d\d-\d\d$/);
      }
});

test.each([
  ['es-ES', 'Día de la Madre', /“Día de la Madre” depends on the country/],
  ['fr', 'fête des mères 2027', /depends on the country/],
  ['de', 'vorletzter Freitag im Mai 2027', /“vorletzter”/],
  ['de', 'übernächste Weihnachten', /“übernächste”/],
  ['es-ES', 'viernes del año pasado', /not a whole date/],
  ['es-ES', '4 y 5 de julio', /“y”/],
  ['es-ES', 'dos de mayo de mil ochocientos ocho', /“mil”/],
  ['en-US', 'Friday last year', /not a whole date/],
  ['en-US', 'the 32nd', /not a whole date/],
  ['en-US', '29', /not a whole date/],
  ['pt-BR', '2ª', /not a whole date/],
  ['ja', '2027年5月の第6日曜日', /nth weekday/],
  ['ja', '春分の日', /“春分の日”/],
])('in %s, %s is refused', async (locale, text, reason) => {
  expect(await dow(text, locale)).toMatch(reason);
});

test.each(['hlep', 'stast', 'lern', 'dule', 'dayly', 'julain', 'doomsdy'])(
  '%s is left to be a typo',
  (word) => {
    expect(isDateWord(word)).toBe(false);
  },
);
