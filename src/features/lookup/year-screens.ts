import { action, shareButtons } from '../../chat/action.ts';
import { type Block, button, details, headline, line, note, type Reply } from '../../chat/reply.ts';
import { mod } from '../../engine/arithmetic.ts';
import { splitYear } from '../../engine/calendar.ts';
import { formatYear } from '../../engine/date-names.ts';
import { DEFAULT_METHOD, METHODS } from '../../engine/methods/index.ts';
import type { Method } from '../../engine/methods/method.ts';
import { workShare } from '../../engine/methods/year-share.ts';
import { signed, twoDigits } from '../../engine/notation.ts';
import { methodMenu } from '../../quiz/menus.ts';
import { methodTables } from '../../quiz/method-tables.ts';
import { yearBlocks } from '../../quiz/working.ts';
import { inEnglish } from '../../wording/language.ts';
import { say } from '../../wording/words.ts';

type View = Pick<Reply, 'blocks' | 'data'>;

function facts(method: Method, year: number): object {
  const { raw, share, steps } = workShare(method, year);
  const shown = steps.map(({ text, value }) => ({ text: inEnglish(text), value }));
  return { method: method.id, year, raw, sign: method.sign, share, steps: shown };
}

function lead(twoDigitYear: number, share: number): Block[] {
  return [
    headline(say('The year share of {year} is {share}', { year: twoDigits(twoDigitYear), share })),
    line(
      say(
        'So since the century began, each date’s weekday has moved on {share, plural, one {# day} other {# days}}.',
        { share },
      ),
    ),
    details,
  ];
}

function oneMethod(year: number, isBC: boolean, method: Method): View {
  const { twoDigitYear } = splitYear(year);
  const { steps, finish, share } = workShare(method, twoDigitYear);
  return {
    blocks: [...lead(twoDigitYear, share), ...yearBlocks(year, method, [...steps, ...finish], isBC)],
    data: facts(method, twoDigitYear),
  };
}

function everyMethod(year: number): View {
  const { share } = workShare(DEFAULT_METHOD, year);
  const cellsOf = (method: Method): string[] => {
    const { raw } = workShare(method, year);
    return [signed(raw), `${mod(raw, 7)}`];
  };
  return {
    blocks: [
      ...lead(year, share),
      note(say('Each method’s total, and the rest once you take away sevens.')),
      ...methodTables([say('total'), say('rest')], cellsOf),
    ],
    data: { method: 'all', year, share, methods: METHODS.map((method) => facts(method, year)) },
  };
}

export function yearScreen(year: number, isBC: boolean, method: Method | 'all'): Reply {
  const redo = (methodId: string): string =>
    action('yearshare', isBC ? inEnglish(formatYear(year)) : year, methodId);
  const isAll = method === 'all';
  const current = isAll ? undefined : method;
  const allMethods = isAll ? [] : [button(say('All methods'), redo('all'))];
  return {
    controls: [
      [methodMenu(isAll ? say('See the steps') : say('Another method'), current, ({ id }) => redo(id))],
      [...allMethods, ...shareButtons(redo(current?.id ?? 'all'))],
    ],
    placement: 'in-place',
    ...(isAll ? everyMethod(splitYear(year).twoDigitYear) : oneMethod(year, isBC, method)),
  };
}
