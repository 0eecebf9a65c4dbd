import { EventEmitter } from 'node:events';
import { expect, test, vi } from 'vitest';
import { BUSY, whenBusy } from '../../src/host/busy.ts';

test('the bot is busy when a hundred people come in a minute, and not when they come slowly or one comes often', () => {
  const [events, onBusy] = [new EventEmitter(), vi.fn()];
  let time = 0;
  whenBusy({ events, now: () => time }, onBusy);
  const use = (userOf, everyMs) => {
    for (let sent = 0; sent < 5 * BUSY.users; sent++, time += everyMs)
      events.emit('used', 'test:1', userOf(sent));
  };
  use(() => 'test:ada', 1);
  use((sent) => `test:${sent}`, 1000);
  expect(onBusy).not.toHaveBeenCalled();
  use((sent) => `test:${sent}`, 10);
  expect(onBusy).toHaveBeenCalledOnce();
});
