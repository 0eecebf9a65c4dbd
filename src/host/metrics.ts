import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Services } from '../chat/context.ts';
import type { Readiness } from './readiness.ts';

const SECONDS = [0.005, 0.025, 0.1, 0.25, 0.5, 1, 2, 3, 10];

/** No label holds a user's id or text. */
export function createMetrics({ events }: Services, readiness: () => Promise<Readiness>): Registry {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const requests = new Counter({
    name: 'yearshare_requests_total',
    help: 'Commands and presses, by how they ended',
    labelNames: ['platform', 'command', 'outcome'],
    registers,
  });
  const durations = new Histogram({
    name: 'yearshare_request_seconds',
    help: 'Time to work out a reply',
    buckets: SECONDS,
    registers,
  });
  const lateness = new Histogram({
    name: 'yearshare_round_late_seconds',
    help: 'How long after it was due that a round closed',
    buckets: SECONDS,
    registers,
  });
  const failures = new Counter({
    name: 'yearshare_delivery_failures_total',
    help: 'Game messages that a platform did not take',
    labelNames: ['fault'],
    registers,
  });
  const assumptions = new Counter({
    name: 'yearshare_assumption_failures_total',
    help: 'Times that a platform did not behave as the bot assumes, and a fallback was used',
    labelNames: ['platform', 'assumption'],
    registers,
  });
  new Gauge({
    name: 'yearshare_ready',
    help: 'Whether each part is working',
    labelNames: ['part'],
    registers,
    async collect() {
      for (const [part, problem] of Object.entries(await readiness())) this.set({ part }, Number(!problem));
    },
  });
  events.on('request', ({ ms, ...labels }) => {
    requests.inc(labels);
    durations.observe(ms / 1000);
  });
  events.on('roundClosed', (lateMs) => lateness.observe(lateMs / 1000));
  events.on('deliveryFailed', (fault) => failures.inc({ fault }));
  events.on('assumptionFailed', ({ platform, assumption }) => assumptions.inc({ platform, assumption }));
  return registry;
}
