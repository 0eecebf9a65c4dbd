import { EventEmitter } from 'node:events';
import { expect, test, vi } from 'vitest';
import { BUSY, whenBusy } from '../../src/host/busy.ts';

test('the bot is busy after a thousand requests in a minute, and not after any number at a slower pace', () => {
  const [events, onBusy] = [new EventEmitter(), vi.fn()];
  let time = 0;
  whenBusy({ events, now: () => time }, onBusy);
  const request = (count, everyMs) => {
    for (let sent = 0; sent < count; sent++, time += everyMs) events.emit('request');
  };
  request(5 * BUSY.requests, 100);
  expect(onBusy).not.toHaveBeenCalled();
  request(5 * BUSY.requests, 10);
  expect(onBusy).toHaveBeenCalledOnce();
});
