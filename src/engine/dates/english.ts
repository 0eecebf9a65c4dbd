import { MONTHS, WEEKDAYS } from '../calendar.ts';
import { NUMBER_WORDS } from '../notation.ts';
import { HOLIDAYS } from './holidays.ts';
import type { Definition, Meaning } from './meaning.ts';
import { AD, BC, BUDDHIST, ORDINALS } from './meaning.ts';

const QUESTION_WORDS =
  'the,of,on,in,is,was,were,will,would,be,what,whats,so what,which,when,whens,please,day,it,its,i,im,my,our,me,he,she,they,his,her,you,' +
  'do you know,want to know,can,tell,find,hey,hi,thanks,did,does,fall,falls,fell,land,lands,going to be,born,of birth,we were,' +
  'we got married,we married,we met,married,got married,my son,for,dated,morning,afternoon,evening,night';
const QUESTION_NOUNS =
  'year,date,weekday,day of the week,day of week,birthday,dob,wedding,anniversary,daughter,wife,husband,mum,mom,dad';

/** Small words of other languages that people type, and that no date format prints. */
const SMALL_WORDS = 'de,del,do,da,di,el,le,l,il,den,der,op,dia,feira,r,roku,г,р,года,року,ngày,năm,tanggal';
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
    all(`${name},${name.slice(0, 3)},${name.slice(0, 2)},a ${name}`, 'weekday', index),
  ),
  ...all('febr', 'month', 2),
  ...all('mrz', 'month', 3),
  ...all('sept', 'month', 9),
  ...all('tues', 'weekday', 2),
  ...all('weds', 'weekday', 3),
  ...all('thur,thurs', 'weekday', 4),
  ...ORDINALS.flatMap((word, index) => all(word, 'number', index + 1)),
  ...NUMBER_WORDS.flatMap((word, index) => all(word, 'count', index + 1)),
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
  ...all('at,@,around,a,alle,um,om,오전,오후,上午,下午,午前,午後', 'at'),
  ...all('bc,b c,bce,b c e,before christ', 'era', 0, { era: BC }),
  ...all('ad,a d,ce,c e,anno domini', 'era', 0, { era: AD }),
  ...all('b e', 'era', 0, BUDDHIST),
  ...Object.entries(OTHER_CALENDARS).flatMap(([name, words]) =>
    all(words, 'era', 0, { era: { name, isOtherCalendar: true } }),
  ),
  ...all(`${QUESTION_WORDS},${SMALL_WORDS}`, 'filler'),
  ...all(QUESTION_NOUNS, 'filler', 0, { isNoun: true }),
];
