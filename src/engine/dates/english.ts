import { MONTHS, WEEKDAYS } from '../calendar.ts';
import { HOLIDAYS } from './holidays.ts';
import type { Definition, Meaning } from './meaning.ts';
import { AD, BC, BUDDHIST, ORDINALS } from './meaning.ts';

const UNITS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');

const QUESTION_WORDS =
  'the,of,on,in,is,was,were,will,would,what,whats,which,when,whens,please,day,year,date,weekday,day of the week,day of week,' +
  'it,i,im,my,our,me,you,do you know,can,tell,find,hey,hi,thanks,did,does,fall,falls,fell,land,lands,going to be,born,birthday,dob,' +
  'we got married,we married,we met,married,got married,wedding,anniversary,for,dated';
/** Small words of other languages that people type, and that no date format prints. */
const SMALL_WORDS = 'de,del,do,da,di,el,le,il,den,der,op,dia,feira,r,roku,г,р,года,року,ngày,năm,tanggal';
const OTHER_CALENDARS = {
  Islamic: 'ah,a h,hijri,anno hegirae,ه',
  Persian: 'sh,ap,shamsi,ش',
  Hebrew: 'am,a m,anno mundi',
  Indian: 'saka,vs,samvat',
  Roman: 'auc,a u c',
};

function all(words: string, kind: Meaning['kind'], value = 0, more: Partial<Meaning> = {}): Definition[] {
  return words.split(',').map((word) => [word, { kind, value, ...more }]);
}

export const ENGLISH: readonly Definition[] = [
  ...MONTHS.flatMap((name, index) => all(`${name},${name.slice(0, 3)}`, 'month', index + 1)),
  ...WEEKDAYS.flatMap((name, index) =>
    all(`${name},${name.slice(0, 3)},${name.slice(0, 2)}`, 'weekday', index),
  ),
  ...all('febr', 'month', 2),
  ...all('mrz', 'month', 3),
  ...all('sept', 'month', 9),
  ...all('tues', 'weekday', 2),
  ...all('weds', 'weekday', 3),
  ...all('thur,thurs', 'weekday', 4),
  ...ORDINALS.flatMap((word, index) => all(word, 'number', index + 1)),
  ...UNITS.flatMap((word, index) => all(word, 'count', index + 1)),
  ...all('a,an', 'count', 1),
  ...HOLIDAYS.flatMap(({ names }, index) => all(names, 'holiday', index)),
  ...all('yesterday', 'today', -1),
  ...all('today,todays,now,right now,tonight', 'today'),
  ...all('tomorrow,tomorrows', 'today', 1),
  ...all('last,final,previous', 'shift', -1),
  ...all('this,this coming,coming', 'shift'),
  ...all('next', 'shift', 1),
  ...all('day,days', 'days', 1),
  ...all('week,weeks', 'days', 7),
  ...all('fortnight,fortnights', 'days', 14),
  ...all('month,months', 'months', 1),
  ...all('year,years', 'months', 12),
  ...all('before', 'from', -1),
  ...all('after,from', 'from', 1),
  ...all('ago,earlier,back', 'ago', -1),
  ...all('later,hence,time', 'ago', 1),
  ...all('in', 'in'),
  ...all('at,@,around', 'at'),
  ...all('bc,b c,bce,b c e,before christ', 'era', 0, { era: BC }),
  ...all('ad,a d,ce,c e,anno domini', 'era', 0, { era: AD }),
  ...all('be,b e', 'era', 0, BUDDHIST),
  ...Object.entries(OTHER_CALENDARS).flatMap(([name, words]) =>
    all(words, 'era', 0, { era: { name, isOtherCalendar: true } }),
  ),
  ...all(`${QUESTION_WORDS},${SMALL_WORDS}`, 'filler'),
];
