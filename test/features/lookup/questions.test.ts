import { pino } from 'pino';
import { expect, test } from 'vitest';
import { plainText } from '../../../src/chat/plain-text.ts';
import { translate } from '../../../src/chat/translate.ts';
import { createBot } from '../../../src/host/bot.ts';
import { Database } from '../../../src/store/database.ts';
import { ENGLISH, inEnglish } from '../../../src/wording/language.ts';
import { expectToFit, REQUEST } from '../../harness/chat.ts';
import { openVenue } from '../../harness/venue.ts';

const { router } = createBot(new Database({ kind: 'sqlite', path: ':memory:' }), pino({ level: 'silent' }), {
  now: () => Date.parse('2026-12-18T12:00:00Z'),
});
const dow = (text, request = {}) => router.run(`dow ${text}`, { ...REQUEST, ...request });
const textOf = (reply) => plainText(translate(reply, ENGLISH).blocks, (command) => `/${command}`);
const datesOf = (reply) => reply.data?.readings.map(({ date }) => date).join(' ') ?? textOf(reply);

test.each([
  ['second Tuesday of November 2026', '2026-11-10'],
  ['3rd Monday in January 2029', '2029-01-15'],
  ['2nd Sunday of May 2027', '2027-05-09'],
  ['1st Saturday in October 2030', '2030-10-05'],
  ['fifth Friday of January 2027', '2027-01-29'],
  ['last Friday of October 2026', '2026-10-30'],
  ['last Sunday of March 2030', '2030-03-31'],
  ['last day of February 2024', '2024-02-29'],
  ['last day of April 1975', '1975-04-30'],
  ['8. listopada 1991.', '1991-10-08 1991-11-08'],
  ['2. listopad 2003.', '2003-10-02 2003-11-02'],
  ['14. lip 2031.', '2031-06-14 2031-07-14'],
  ['1. srp 2013.', '2013-07-01 2013-08-01'],
  ['what weekday was 9 August 1965', '1965-08-09'],
  ['what day of week is 17 Mar 2033', '2033-03-17'],
  ['I was born on 23 March 1990', '1990-03-23'],
  ['my birthday 3/5/1990', '1990-03-05 1990-05-03'],
  ['what day will it be on July 4 2076', '2076-07-04'],
  ['what day is it today', '2026-12-18'],
  ['what day is it', '2026-12-18'],
  ['in 100 days', '2027-03-28'],
  ['30 days from now', '2027-01-17'],
  ['day after tomorrow', '2026-12-20'],
  ['next friday', '2026-12-25'],
  ['July 4 next year', '2027-07-04'],
  ['4 July this year', '2026-07-04'],
  ['christmas 2030', '2030-12-25'],
  ['christmas eve 2027', '2027-12-24'],
  ["new year's day 2000", '2000-01-01'],
  ['new years eve 1999', '1999-12-31'],
  ['valentines day 2028', '2028-02-14'],
  ['christmas', '2026-12-25'],
  ['easter 2025', '2025-04-20'],
  ['<t:1720094400:F>', '2024-07-04'],
  ['<t:1893499200:D>', '2030-01-01'],
  ['<t:1609502400:R>', '2021-01-01'],
  ['<t:43200:D>', '1970-01-01'],
  ['Feb 29', '2028-02-29'],
  ['February 29th', '2028-02-29'],
  ['29.2.', '2028-02-29'],
  ['29 février', '2028-02-29'],
  ['12252024', '2024-12-25'],
  ['01011990', '1990-01-01'],
  ['31102031', '2031-10-31'],
  ['11111918', '1918-11-11'],
  ['17 Agustus 1945', '1945-08-17'],
  ['2 tháng 9, 1945', '1945-09-02'],
  ['15 अगस्त 1947', '1947-08-15'],
  ['1990 m. kovo 11 d.', '1990-03-11'],
  ['15. siječnja 1992.', '1992-01-15'],
  ['13 เมษายน 2567', '2024-04-13'],
  ['16 paź 1978', '1978-10-16'],
  ['8 Mrz 1999', '1999-03-08'],
  ['9-го мая 1945', '1945-05-09'],
  ['1ste mei 2004', '2004-05-01'],
  ['mar feb 16, 2021', '2021-02-16'],
  ['Tu 2 March 2027', '2027-03-02'],
  ['3 May 2019 at midnight', '2019-05-03'],
  ['3 May 2019 @ 6:30 pm', '2019-05-03'],
  ['3 мая 2019 г. в 18:30', '2019-05-03'],
  ['3 de maio de 2019 às 18:30', '2019-05-03'],
  ['2019-05-03 18:30:00 +0000 UTC', '2019-05-03'],
  ['hoy', '2026-12-18'],
  ['heute', '2026-12-18'],
  ['demain', '2026-12-19'],
  ['今天', '2026-12-18'],
  ['2024-W27-4', '2024-07-04'],
  ['2025W011', '2024-12-30'],
  ['2024-186', '2024-07-04'],
  ['day 100 of 2024', '2024-04-09'],
  ['MÖ 12 Eylül 490', '-0489-09-12'],
  ['2 Ağustos MÖ 216', '-0215-08-02'],
  ['٢٣/٧/١٩٥٢', '1952-07-23'],
  ['۱۹۷۹/۰۲/۱۱', '1979-02-11'],
  ['令和元年5月1日', '2019-05-01'],
  ['平成7年1月17日', '1995-01-17'],
  ['first Sunday of May 2027', '2027-05-02'],
  ['1st sunday march 2027 wang', '2027-03-07'],
  ['first sunday 4 July 2024', '2024-07-04'],
  ['May 2nd, Sunday, 2027', '2027-05-02'],
  ['2e dimanche de mai 2027', '2027-05-09'],
  ['last Monday of next month', '2027-01-25'],
  ['first Monday of 2030', '2030-01-07'],
  ['last day of 2024', '2024-12-31'],
  ['my birthday: 23/3/1990', '1990-03-23'],
  ['what day will 4 July 2076 be?', '2076-07-04'],
  ['When is Easter?', '2027-03-28'],
  ['last christmas', '2025-12-25'],
  ['good friday 2025', '2025-04-18'],
  ['thanksgiving 2024', '2024-11-28'],
  ['the day before christmas 2030', '2030-12-24'],
  ['two weeks ago', '2026-12-04'],
  ['a week from tomorrow', '2026-12-26'],
  ['in 1 year 2 months', '2028-02-18'],
  ['a month after 31 January 2024', '2024-02-29'],
  ['last friday', '2026-12-11'],
  ['this friday', '2026-12-18'],
  ['3 ago 2024', '2024-08-03'],
  ['31 lip 2031', '2031-07-31'],
  ['petak, 8. listopada 1991.', '1991-10-08'],
  ['कल', '2026-12-17 2026-12-19'],
  ['13 April 2567 BE', '2024-04-13'],
  ['民國113年7月4日', '2024-07-04'],
  ['MÖ 15 Mart 12', '-0011-03-15'],
  ['15 марта 44 г. до н. э.', '-0043-03-15'],
  ['5. marts 2024 kl. 18.30', '2024-03-05'],
  ['5 Μαρτίου 2024 στις 6:30 μ.μ.', '2024-03-05'],
  ['04072024', '2024-04-07 2024-07-04'],
  ['2024-07-01 月', '2024-07-01'],
  ['2 Sunday of May 2027', '2027-05-02 2027-05-09'],
  ['May 2027, second Sunday', '2027-05-09'],
  ['Mai 2027 2. Sonntag', '2027-05-09'],
  ['2027 May 2nd Sunday', '2027-05-02 2027-05-09'],
  ['2nd Tuesday of 11/2026', '2026-11-10'],
  ['December 2026 last Friday', '2026-12-25'],
  ['2024. március 5. kedd', '2024-03-05'],
  ['4 July 2030 be what day', '2030-07-04'],
  ['25 Dec 10:30-2024', '2024-12-25'],
  ['6pm-25 Dec 2024', '2024-12-25'],
  ['4 th July 2024', '2024-07-04'],
  ['sexta, 3 de maio de 2019', '2019-05-03'],
  ['2019년 5월 3일 오후 6:30', '2019-05-03'],
  ['3 maggio 2019 alle 18:30', '2019-05-03'],
  ['Fri May 03 2019 18:30:00 GMT+0200 (Mitteleuropäische Sommerzeit)', '2019-05-03'],
  ['2019-05-03T18:30:00-05:00[US/Eastern]', '2019-05-03'],
  ['3 May 2019 18:30 +0800 (HKT)', '2019-05-03'],
  ['4 July 2024 am', '2024-07-04'],
  ['was 9 August 1965 a Monday?', '1965-08-09'],
  ['he was born on 5 June 2017', '2017-06-05'],
  ['what’s the date', '2026-12-18'],
  ['tuesday', '2026-12-22'],
  ['next July 4', '2027-07-04'],
  ['15th of next month', '2027-01-15'],
  ['4th of July next year', '2027-07-04'],
  ['100 years ago today', '1926-12-18'],
  ['tomorrow morning', '2026-12-19'],
  ['in 2 weeks and 3 days', '2027-01-04'],
  ['in 1,000 days', '2029-09-13'],
  ['today + 100 days', '2027-03-28'],
  ['-5 days', '2026-12-13'],
  ['the Monday after 4 July 2024', '2024-07-08'],
  ['3. Mai 2019 18.30 Uhr', '2019-05-03'],
  ['2019年5月3日 18時30分', '2019-05-03'],
  ['3 mai 2019 à 18h', '2019-05-03'],
  ['1.º de mayo de 2024', '2024-05-01'],
  ['l’11 settembre 2001', '2001-09-11'],
  ['M.Ö. 12 Eylül 490', '-0489-09-12'],
  ['orthodox easter 2024', '2024-05-05'],
  ['labor day 2027', '2027-09-06'],
  ['4th day of July 2024', '2024-07-04'],
  ['10th day of 2024', '2024-01-10'],
  ['2020-W53-7', '2021-01-03'],
])('on 18 December 2026, %s is %s, and stays so when it is redone', async (text, dates) => {
  const reply = await dow(text);
  expect(datesOf(reply)).toBe(dates);
  expectToFit(reply);
  const everyStep = reply.controls.flat().find(({ label }) => inEnglish(label) === 'Every step');
  const inFull = everyStep ? await router.press(everyStep.action, REQUEST) : reply;
  expect(datesOf(inFull)).toBe(dates);
  expectToFit(inFull);
  expect(datesOf(await router.press(inFull.controls[0][0].choices[0].action, REQUEST))).toBe(dates);
});

test.each([
  ['5 November 1605', /^Saturday.*\n.*Britain.* still used the Julian calendar, where that date was Tuesday/],
  ['25 October 1917', /\nRussia still used the Julian calendar, where that date was Wednesday/],
  ['2nd Sunday of May 2027', /That is the 2nd Sunday of May 2027/],
  ['in 100 days', /100 days on from 18 December 2026.\nGoing by UTC/],
  ['christmas', /Christmas Day.\nI took the next one/],
  ['Feb 29', /next leap year, 2028/],
  ['13 เมษายน 2567', /2567 of the Buddhist era is 2024/],
  ['11 Feb 1731/2', /^Friday, 11 February 1732 \(Julian\)\n1731\/2 is an Old Style double year/],
  ['20 March 1726/27', /20 March 1727 \(Julian\)/],
  ['easter 2024 julian', /22 April 2024 \(Julian\)/],
  ['fifth Monday of February 2027', /has no fifth Monday. Try \/dow last Monday of February 2027/],
  ['20 June 1726/27', /only to dates from 1 January to 24 March/],
  ['4 July BC', /which year “BC”/],
  ['4 July 2024 10:00 (next year)', /too many numbers/],
  ['12 March 1445 AH', /Islamic calendar/],
  ['4 July 5784 AM', /Hebrew calendar/],
  ['۱۴۰۳/۰۱/۰۱', /Persian calendar/],
  ['4 July MDCCLXXVI', /Roman numerals/],
  ['八月十五', /Chinese numerals/],
  ['15 किताबें 1947', /“किताबें”/],
  ['13 สวัสดี 2567', /“สวัสดี”/],
  ['second last Friday of May 2027', /can’t read “last”/],
  ['first weekday of May 2027', /can’t read “first weekday”/],
  ['my 21st birthday in May 2030', /can’t read “21st birthday”/],
  ['13/4/2567', /took 2567 as AD. If it is a Buddhist year, add BE/],
  ['so, what day was my son born, 5 June 2017', /^Monday, 5 June 2017\n\n/],
  ['4. Juli 2024, 10:30 h', /^Thursday, 4 July 2024\n\n/],
  ['2024-W27', /needs its day/],
  ['2nd AD Sunday of May 2027', /nth weekday/],
  ['2023-366', /days 1 to 365/],
  ['in 99999999 years', /out of range/],
  ['<t:999999999999>', /out of range/],
  ['new moon 2025', /can’t read “new”/],
])('says of %s: %s', async (text, expected) => {
  expect(textOf(await dow(text))).toMatch(expected);
});

test('the Julian note and button end with Greece’s last Julian day', async () => {
  const buttonsFor = async (text) => (await dow(text)).controls.flat().map(({ label }) => inEnglish(label));
  expect(await buttonsFor('15 Feb 1923')).toContain('As a Julian date');
  expect(await buttonsFor('16 Feb 1923')).not.toContain('As a Julian date');
});

test('a stamp is read in the user’s zone', async () => {
  expect(datesOf(await dow('<t:1720051200:F>', { timeZone: 'America/Chicago' }))).toBe('2024-07-03');
});

test('Discord’s locale settles a month', async () => {
  const { client } = await openVenue('discord', 'sqlite');
  const headlines = async (locale) =>
    (await client.run('dow 8. listopada 1991.', { locale })).text.match(/^\w+day, 8 \w+/gm).join();
  expect(await headlines('hr')).toBe('Tuesday, 8 October');
  expect(await headlines('pl')).toBe('Friday, 8 November');
  expect(await headlines('en-US')).toBe('Tuesday, 8 October,Friday, 8 November');
});
