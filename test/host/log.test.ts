import { expect, test } from 'vitest';
import { createLog } from '../../src/host/log.ts';

test('the log holds no secret, wherever it turns up', () => {
  let written = '';
  const log = createLog('info', ['my-secret-token'], {
    write: (entry) => {
      written += entry;
    },
  });
  const err = Object.assign(new Error('at /webhooks/1/hook-token and hooks.slack.com/actions/T1/key'), {
    url: 'raw',
  });
  log.error({ err, note: 'xoxb-1-2' }, 'my-secret-token');
  expect(written).toContain('/webhooks/1/[redacted]');
  expect(written).not.toMatch(/my-secret-token|hook-token|T1\/key|xoxb|"raw"/);
});
