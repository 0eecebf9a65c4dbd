import { action, shareButtons } from '../../chat/action.ts';
import { type Block, button, gap, heading, line, note, type Reply, table } from '../../chat/reply.ts';
import { formatYear, splitYear } from '../../engine/calendar.ts';
import { DEFAULT_METHOD, METHODS } from '../../engine/methods/index.ts';
import type { Method } from '../../engine/methods/method.ts';
import { workShare } from '../../engine/methods/year-share.ts';
import { counted, signed, twoDigits } from '../../engine/notation.ts';
import { methodMenu } from '../../quiz/method-menu.ts';
import { yearBlocks } from '../../quiz/working.ts';

interface View {
  readonly blocks: Block[];
  readonly data: object;
}

function facts(method: Method, year: number): object {
  const { raw, share, steps } = workShare(method, year);
  const shown = steps.map(({ text, value }) => ({ text, value }));
  return { method: method.id, year, raw, sign: method.sign, share, steps: shown };
}

function headline(twoDigitYear: number, share: number): Block {
  return heading(`The year share of ${twoDigits(twoDigitYear)} is ${share}`);
}

function oneMethod(year: number, isBC: boolean, method: Method): View {
  const { twoDigitYear } = splitYear(year);
  const { raw, steps, finish, share } = workShare(method, twoDigitYear);
  const meaning =
    share === 0
      ? 'has the same doomsday as its century’s year 00'
      : `has its doomsday ${counted(share, 'weekday')} after that of its century’s year 00`;
  return {
    blocks: [
      headline(twoDigitYear, share),
      gap,
      ...yearBlocks(year, method, [...steps, ...finish], isBC),
      note(
        `The method’s own steps end at ${signed(raw)}, its raw value. Year ${twoDigits(twoDigitYear)} ${meaning}.`,
      ),
    ],
    data: facts(method, twoDigitYear),
  };
}

function everyMethod(year: number): View {
  const { share } = workShare(DEFAULT_METHOD, year);
  const rows = METHODS.map((method) => {
    const working = workShare(method, year);
    return [method.id, signed(working.raw), method.sign === 'positive' ? '+' : '−', `${working.share}`];
  });
  return {
    blocks: [
      headline(year, share),
      table([['method', 'raw', 'sign', 'share'], ...rows]),
      line('Drop sevens from the raw value. Where the sign is −, then take it from 7 (0 stays 0).'),
    ],
    data: { method: 'all', year, share, methods: METHODS.map((method) => facts(method, year)) },
  };
}

export function yearScreen(year: number, isBC: boolean, method: Method | 'all'): Reply {
  const redo = (methodId: string): string => action('yearshare', isBC ? formatYear(year) : year, methodId);
  const isAll = method === 'all';
  return {
    ...(isAll ? everyMethod(splitYear(year).twoDigitYear) : oneMethod(year, isBC, method)),
    controls: [
      [
        methodMenu(isAll ? 'See the steps' : 'Another method', isAll ? undefined : method, ({ id }) =>
          redo(id),
        ),
      ],
      [
        ...(isAll ? [] : [button('All methods', redo('all'))]),
        ...shareButtons(redo(isAll ? 'all' : method.id)),
      ],
    ],
    placement: 'in-place',
  };
}
