import { describe, expect, test } from 'vitest';
import { readAction } from '../../src/chat/action.ts';
import { plainText } from '../../src/chat/plain-text.ts';
import { translate } from '../../src/chat/translate.ts';
import { METHODS } from '../../src/engine/methods/index.ts';
import { SYSTEMS } from '../../src/engine/systems/index.ts';
import { lobbyMessage } from '../../src/features/challenge/lobby-screens.ts';
import { LEVELS, rulesFrom } from '../../src/features/challenge/rules.ts';
import { sampleScreens } from '../../src/host/samples.ts';
import { KINDS } from '../../src/quiz/question.ts';
import { ENGLISH } from '../../src/wording/language.ts';
import { router } from '../harness/chat.ts';
import { openPupil } from '../harness/pupil.ts';

/** What a reader reads. Numbers count as words, but signs, drawings and tables of figures do not. */
function wordsIn(reply) {
  const blocks = translate(reply, ENGLISH).blocks.filter(({ kind }) => kind !== 'month' && kind !== 'table');
  const text = plainText(blocks, String).replace(/ \(https:.*?\)/g, '');
  return text.split(/\s+/).filter((word) => /[\p{L}\p{N}]/u.test(word));
}

function overLimit(most: number, replies) {
  const texts = replies.map(wordsIn).filter(({ length }) => length > most);
  return [...new Set(texts.map((words) => `${words.length}: ${words.join(' ')}`))].join('\n');
}

describe('every card and question of the course is at most 50 words', () => {
  async function screensOf(pupil, lesson: number) {
    const replies = [(await pupil.run(`learn lesson:${lesson}`)).reply];
    while (pupil.answerLabels().length > 0) replies.push((await pupil.press(await pupil.rightLabel())).reply);
    return replies;
  }

  test.each(SYSTEMS)('in the system $id', async ({ id }) => {
    const pupil = openPupil(id);
    await pupil.run(`settings me system:${id}`);
    for (const lesson of [1, 2, 3, 4, 5, 6]) expect(overLimit(50, await screensOf(pupil, lesson))).toBe('');
  });

  test.each(METHODS)('with the method $id', async ({ id }) => {
    for (const system of ['doomsday', 'first-sunday']) {
      const pupil = openPupil(id);
      await pupil.run(`settings me method:${id} system:${system}`);
      expect(overLimit(50, await screensOf(pupil, 4))).toBe('');
    }
  });
});

test.each(SYSTEMS)('a plain /dow is at most 60 words in the system $id, by any method', async ({ id }) => {
  const pupil = openPupil();
  const dates = [
    '1969-07-20',
    '29 February 2096',
    'tomorrow',
    'next Friday',
    'Christmas',
    '4 July 1776',
    '14 October 1066',
    '15 March 44 BC',
    'in 100 days',
    '25 December',
  ];
  const replies = [];
  for (const method of METHODS) {
    await pupil.run(`settings me method:${method.id} system:${id}`);
    for (const date of [...dates, '04/07/2024', '04/07/1500'])
      replies.push((await pupil.run(`dow ${date}`)).reply);
  }
  expect(replies.filter(({ refused }) => refused)).toEqual([]);
  expect(overLimit(60, replies)).toBe('');
});

test('/methods is at most 100 words, and /help at most 60', async () => {
  const pupil = openPupil();
  expect(overLimit(100, [(await pupil.run('methods')).reply])).toBe('');
  expect(overLimit(60, [(await pupil.run('help')).reply])).toBe('');
});

test('a full lobby is at most 40 words, whatever its rules', () => {
  const named = (name) => ({ userId: name, name, tag: null });
  const players = { names: ['Kenji Watanabe', 'Priya', 'Zoë'].map(named), total: 12 };
  const winners = players.names.map((player) => ({ ...player, wins: 2 }));
  const series = [undefined, ...[1, 2, 3].map((count) => ({ games: 7, winners: winners.slice(0, count) }))];
  const kinds = [...KINDS.map((kind) => ({ kind })), { sign: 'negative' }, { calendar: 'julian' }];
  const lobbies = kinds.flatMap((kind) =>
    LEVELS.flatMap((level) =>
      [{}, { handicap: 1 }, { teams: 1 }, { handicap: 1, teams: 1 }].flatMap((extras) => {
        const game = { ...rulesFrom({ ...kind, level, ...extras }, 2026), id: 'a', roundNumber: 0, dueAt: 0 };
        return series.map((sofar) => lobbyMessage(game, named('Kenji Watanabe'), players, 0, sofar));
      }),
    ),
  );
  expect(overLimit(40, lobbies)).toBe('');
});

test('buttons that lead to the same command have the same label', async () => {
  const labels = new Map<string, Set<string>>();
  const commands = router.catalogue.commands.flatMap(({ forms }) => forms).map(({ path }) => path);
  for (const reply of (await sampleScreens()).values()) {
    for (const { action, label } of translate(reply, ENGLISH).controls.flat()) {
      if (action && commands.includes(readAction(action).path))
        labels.set(action, (labels.get(action) ?? new Set()).add(label));
    }
  }
  expect(labels.get('learn')).toEqual(new Set(['Learn the trick']));
  expect([...labels].filter(([, { size }]) => size > 1)).toEqual([]);
});
