import { expect, onTestFinished, test, vi } from 'vitest';
import { createThrottle } from '../../src/chat/throttle.ts';
import { inEnglish } from '../../src/wording/language.ts';

test('a window lasts ten seconds from its first request, however many more are refused in it', () => {
  let time = 1000;
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  vi.spyOn(performance, 'now').mockImplementation(() => time);
  onTestFinished(() => void vi.useRealTimers().restoreAllMocks());
  const throttle = createThrottle({ perUser: 2, perSpace: 100 });
  function refusalAfter(ms) {
    time += ms;
    vi.advanceTimersByTime(ms);
    try {
      throttle({ user: { id: 'ada' }, spaceId: 'server' });
    } catch (refusal) {
      return /Try again in (.*)\./.exec(inEnglish(refusal.advice))[1];
    }
  }
  expect([0, 3000, 3000, 3500, 1000].map(refusalAfter)).toEqual([
    undefined,
    undefined,
    '4 seconds',
    '1 second',
    undefined,
  ]);
});
