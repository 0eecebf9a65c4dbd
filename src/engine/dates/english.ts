import { MONTHS, WEEKDAYS } from '../calendar.ts';
import { NUMBER_WORDS } from '../notation.ts';
import { HOLIDAYS } from './holidays.ts';
import { AD, BC, BUDDHIST, type Definition, type Meaning, ORDINALS } from './meaning.ts';

const QUESTION_WORDS =
  'the,of,on,in,is,was,were,will,would,be,what,whats,so what,which,when,whens,please,day,it,its,i,im,my,our,me,he,she,they,his,her,you,' +
  'do you know,want to know,can,tell,find,hey,hi,thanks,did,does,fall,falls,fell,land,lands,going to be,born,of birth,we were,' +
  'we got married,we married,we met,married,got married,my son,for,dated,morning,afternoon,evening,night,' +
  'of the year,in the year,of the month,in the month';
const QUESTION_NOUNS =
  'year,date,weekday,day of the week,day of week,birthday,dob,wedding,anniversary,daughter,wife,husband,mum,mom,dad';

/** Fillers in other languages that people type but `Intl` never prints, so languages.ts cannot find them. */
const FOREIGN_FILLERS =
  'de,del,do,da,di,el,le,l,il,den,der,op,dia,feira,r,roku,г,р,года,року,ngày,năm,tanggal';
const OTHER_CALENDARS = {
  Islamic: 'ah,a h,hijri,anno hegirae,ه',
  Persian: 'sh,ap,shamsi,ش',
  Hebrew: 'am,a m,anno mundi',
  Indian: 'saka,vs,samvat',
  Roman: 'auc,a u c',
};

/** Gives the same meaning to each word of a comma-separated list. */
function define(words: string, kind: Meaning['kind'], value = 0, more?: Partial<Meaning>): Definition[] {
  return words.split(',').map((word) => [word, { kind, value, ...more }]);
}

export const ENGLISH: readonly Definition[] = [
  ...MONTHS.flatMap((name, index) => define(`${name},${name.slice(0, 3)}`, 'month', index + 1)),
  ...WEEKDAYS.flatMap((name, index) =>
    define(`${name},${name}s,${name.slice(0, 3)},${name.slice(0, 2)},a ${name}`, 'weekday', index),
  ),
  ...define('febr', 'month', 2),
  ...define('mrz', 'month', 3),
  ...define('sept', 'month', 9),
  ...define('tues', 'weekday', 2),
  ...define('weds', 'weekday', 3),
  ...define('thur,thurs', 'weekday', 4),
  ...ORDINALS.flatMap((word, index) => define(word, 'number', index + 1)),
  ...NUMBER_WORDS.flatMap((word, index) => define(word, 'numberWord', index + 1)),
  ...define('a,an', 'numberWord', 1),
  ...HOLIDAYS.flatMap(({ names }, index) => define(names, 'holiday', index)),
  ...define('yesterday,last night', 'relativeDay', -1),
  ...define('today,todays,now,right now,tonight,this morning,this afternoon,this evening', 'relativeDay'),
  ...define('tomorrow,tomorrows,tmrw', 'relativeDay', 1),
  ...define('last,previous,past,this past', 'lastOrNext', -1),
  ...define('final', 'lastOrNext', -1, { isDefinite: true }),
  ...define('this,this coming,coming', 'lastOrNext'),
  ...define('next', 'lastOrNext', 1),
  ...define('day,days', 'dayUnit', 1),
  ...define('week,weeks', 'dayUnit', 7),
  ...define('fortnight,fortnights', 'dayUnit', 14),
  ...define('month,months', 'monthUnit', 1),
  ...define('year,years', 'monthUnit', 12),
  ...define('of the month,in the month', 'monthUnit', 1, { isDefinite: true }),
  ...define('of the year,in the year', 'monthUnit', 12, { isDefinite: true }),
  ...define('before', 'beforeOrAfter', -1),
  ...define('after,from', 'beforeOrAfter', 1),
  ...define('ago,earlier,back', 'agoOrLater', -1),
  ...define('later,hence,time', 'agoOrLater', 1),
  ...define('in', 'in'),
  ...define('at,@,around,a,alle,ore,alle ore,um,om,오전,오후,上午,下午,午前,午後', 'at'),
  ...define('bc,b c,bce,b c e,before christ', 'era', 0, { era: BC }),
  ...define('ad,a d,ce,c e,anno domini', 'era', 0, { era: AD }),
  ...define('b e', 'era', 0, BUDDHIST),
  ...Object.entries(OTHER_CALENDARS).flatMap(([name, words]) =>
    define(words, 'era', 0, { era: { name, isOtherCalendar: true } }),
  ),
  ...define(`${QUESTION_WORDS},${FOREIGN_FILLERS}`, 'filler'),
  ...define(QUESTION_NOUNS, 'filler', 0, { isNoun: true }),
];
