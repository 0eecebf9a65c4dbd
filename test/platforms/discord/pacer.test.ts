import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Pacer } from '../../../src/platforms/discord/pacer.ts';

test('no second holds more calls than the limit, and a call waits only when the last second is full', () => {
  const gaps = fc.array(fc.integer({ min: 0, max: 600 }), { size: 'medium' });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 5 }), gaps, (limit, gapsMs) => {
      const pacer = new Pacer(limit);
      const sentAt = [];
      let now = 0;
      for (const gapMs of gapsMs) {
        now += gapMs;
        const waitMs = pacer.takeTurn(now);
        if (sentAt.filter((time) => time > now - 1100).length < limit) expect(waitMs).toBe(0);
        sentAt.push(now + waitMs);
        expect(sentAt.filter((time) => time >= now + waitMs - 1000).length).toBeLessThanOrEqual(limit);
      }
    }),
  );
});
