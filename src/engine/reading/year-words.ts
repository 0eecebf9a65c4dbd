import { fold, tidy } from './tidy.ts';

/** Last year, this year and next year in each language, with commas between the ways to say each. */
const NEAR_YEARS: readonly (readonly [string, string, string])[] = [
  ['last year', 'this year,current year', 'next year'],
  [
    'letztes jahr,voriges jahr',
    'dieses jahr,diesem jahr,aktuelles jahr,heuer',
    'nächstes jahr,naechstes jahr',
  ],
  ['el año pasado,año pasado', 'este año,año actual', 'el próximo año,próximo año,el año que viene'],
  ['l’année dernière,l’an dernier', 'cette année,année en cours', 'l’année prochaine,l’an prochain'],
  ['去年,昨年', '今年,ことし,本年', '来年'],
  ['ano passado', 'este ano,esse ano,neste ano,ano atual', 'próximo ano,ano que vem'],
];

function keyFor(text: string): string {
  return fold(tidy(text)).replace(/[ '-]/g, '');
}

const YEARS_FROM_NOW = new Map(
  NEAR_YEARS.flatMap((lists) =>
    lists.flatMap((list, index) => list.split(',').map((words) => [keyFor(words), index - 1] as const)),
  ),
);

/** −1, 0 or 1, if the text says last, this or next year. */
export function yearsFromNow(text: string): number | undefined {
  return YEARS_FROM_NOW.get(keyFor(text));
}
