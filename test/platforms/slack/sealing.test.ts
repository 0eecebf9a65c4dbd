import { expect, test } from 'vitest';
import { seal, unseal } from '../../../src/platforms/slack/sealing.ts';

test('a sealed token opens only with its own key, for its own workspace, unaltered', () => {
  const sealed = seal('xoxb-1', 'slack:T1', 'key');
  expect(unseal(sealed, 'slack:T1', 'key')).toBe('xoxb-1');
  expect(unseal(sealed, 'slack:T2', 'key'), 'for another workspace').toBeUndefined();
  expect(unseal(sealed, 'slack:T1', 'other'), 'with another key').toBeUndefined();
  expect(unseal(sealed.slice(4), 'slack:T1', 'key'), 'once altered').toBeUndefined();
});
