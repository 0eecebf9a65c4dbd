import { pino } from 'pino';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Scheduler } from '../../src/support/scheduler.ts';

test('it sleeps until the next deadline, asks now and then for others’ work, and can be woken', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => vi.useRealTimers());
  const [start, asked, ran] = [performance.now(), [], []];
  const now = () => performance.now() - start;
  let deadline = 3300;
  const job = {
    everyMs: 2000,
    async due() {
      asked.push(now());
      return {
        ids: deadline <= now() ? ['game'] : [],
        nextInMs: deadline > now() ? deadline - now() : undefined,
      };
    },
    async run() {
      ran.push(now());
      deadline = Infinity;
    },
  };
  const scheduler = new Scheduler([job], pino({ level: 'silent' }));
  scheduler.start();
  await vi.advanceTimersByTimeAsync(6000);
  deadline = 6000;
  scheduler.wake(job);
  await vi.advanceTimersByTimeAsync(1);
  await scheduler.stop();
  expect({ asked, ran }).toEqual({ asked: [50, 2050, 3300, 5300, 6000], ran: [3300, 6000] });
});

test('a job that could not be asked is asked again soon, and holds up no other', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => vi.useRealTimers());
  const ran = [];
  const job = (id) => ({
    everyMs: 10_000,
    due: vi.fn(async () => ({ ids: [id] })),
    run: async () => void ran.push(id),
  });
  const [failing, other] = [job('failing'), job('other')];
  failing.due.mockRejectedValueOnce(new Error('Down'));
  const scheduler = new Scheduler([failing, other], pino({ level: 'silent' }));
  scheduler.start();
  await vi.advanceTimersByTimeAsync(300);
  await scheduler.stop();
  expect(ran).toEqual(['other', 'failing']);
});
