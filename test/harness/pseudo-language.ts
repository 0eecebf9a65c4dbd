import { IntlMessageFormat } from 'intl-messageformat';
import { expect, onTestFinished } from 'vitest';
import { translate } from '../../src/chat/translate.ts';
import { Language } from '../../src/wording/language.ts';
import { limitsBrokenBy } from './limits.ts';

const LITERAL = 0;

function masked(elements) {
  return elements.map((element) => {
    if (element.type === LITERAL) return { ...element, value: element.value.replace(/[a-z]/gi, 'ж') };
    const options = Object.entries(element.options ?? {}).map(([key, option]) => [
      key,
      { ...option, value: masked(option.value) },
    ]);
    return { ...element, options: Object.fromEntries(options), children: masked(element.children ?? []) };
  });
}

/** Writes every message with no Latin letter, so that any which shows did not come through a message. */
export const PSEUDO = new Language('ru', (source) => masked(new IntlMessageFormat(source, 'en').getAst()));

const SAME_IN_EVERY_LANGUAGE = ['untranslated', 'command', 'channel', 'verbatim', 'time', 'mention'];

/** A reply without the parts that are marked as the same in every language, such as names and commands. */
export function onlyWording(reply) {
  const blank = (key, value) => {
    if (SAME_IN_EVERY_LANGUAGE.includes(value?.kind)) return '·';
    if (key === 'data' || key === 'file') return undefined;
    if (value?.kind === 'link') return value.words;
    return key === 'player' ? { userId: '1', name: '1', tag: null } : value;
  };
  return JSON.parse(JSON.stringify(reply, blank));
}

const NOT_SHOWN = ['kind', 'action', 'style', 'cells', 'player'];

export function latinWordsIn(value, notShown = NOT_SHOWN): string[] {
  if (typeof value === 'string') return /[a-z]/i.test(value) ? [value] : [];
  return Object.entries(value ?? {}).flatMap(([key, part]) =>
    notShown.includes(key) ? [] : latinWordsIn(part, notShown),
  );
}

/** The texts in a reply that would stay English in another language. */
export function bypassesIn(reply): string[] {
  const { blocks, controls, prompt } = translate(onlyWording(reply), PSEUDO);
  return [...latinWordsIn([blocks, controls]), ...(prompt ? bypassesIn(prompt.ifLate) : [])];
}

/** Calls `check` with every reply that a bot gives, and every message that it posts or edits. */
export function watchReplies({ router, services: { outbox } }, check) {
  for (const method of ['run', 'press']) {
    const answer = router[method].bind(router);
    router[method] = async (...call) => {
      const reply = await answer(...call);
      check(reply);
      if (reply.announcement) check(reply.announcement);
      return reply;
    };
  }
  const channelsOf = outbox.to.bind(outbox);
  outbox.to = (spaceId) => {
    const channels = channelsOf(spaceId);
    const watched =
      (method) =>
      (...call) => {
        check(call.find((part) => part.blocks));
        return channels[method](...call);
      };
    return Object.assign(Object.create(channels), {
      post: watched('post'),
      edit: watched('edit'),
      sendDirect: watched('sendDirect'),
    });
  };
}

/** Fails the test if anything that its bot says bypasses the messages, or is over a limit in any language. */
export function expectOnlyMessages(bot) {
  const [bypasses, limitsBroken] = [new Set(), []];
  watchReplies(bot, (reply) => {
    for (const text of bypassesIn(reply)) bypasses.add(text);
    limitsBroken.push(...limitsBrokenBy(reply));
  });
  onTestFinished(() => {
    expect([...bypasses], 'text that is not a message').toEqual([]);
    expect(limitsBroken).toEqual([]);
  });
}
