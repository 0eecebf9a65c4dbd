import { redact } from './log.ts';

/** What is wrong with each part of the bot, in one line. A part that works has undefined. */
export type Readiness = Readonly<Record<string, string | undefined>>;

/** The response of `/readyz`: whether each part works, and the cause for each that does not. */
export function readinessReport(readiness: Readiness): { status: number; body: string } {
  const parts = Object.entries(readiness);
  const problems = parts.flatMap(([part, problem]) => (problem ? [[part, redact(problem, [])]] : []));
  const body = {
    ...Object.fromEntries(parts.map(([part, problem]) => [part, !problem])),
    ...(problems.length > 0 && { problems: Object.fromEntries(problems) }),
  };
  return { status: problems.length > 0 ? 503 : 200, body: JSON.stringify(body) };
}
