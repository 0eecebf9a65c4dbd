import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { DISCORD_TOKEN, FakeDiscord } from '../fakes/discord.ts';
import { FakeSlack, SLACK_APP_TOKEN, SLACK_BOT_TOKEN } from '../fakes/slack.ts';
import { BIN } from '../harness/bot-process.ts';
import { testFolder } from '../harness/disks.ts';
import { eventually, gate } from '../harness/wait.ts';

/** Starts setup in a folder that outlasts it. `script` gives it a real terminal. */
async function startSetup({ file = undefined, env = {}, atTerminal = false } = {}) {
  const [discord, slack] = await Promise.all([new FakeDiscord().start(), new FakeSlack('socket').start()]);
  onTestFinished(() => Promise.all([discord.stop(), slack.stop()]));
  const cwd = testFolder();
  const path = join(cwd, '.env');
  if (file) writeFileSync(path, file, { mode: 0o644 });
  const command = [process.execPath, BIN, 'setup'];
  const [program, ...args] = atTerminal
    ? ['/usr/bin/script', '-qec', command.join(' '), '/dev/null']
    : command;
  const fakes = { DISCORD_API_URL: discord.env.DISCORD_API_URL, SLACK_API_URL: slack.env.SLACK_API_URL };
  const child = spawn(program, args, { cwd, env: { HOME: cwd, ...fakes, ...env } });
  const exited = once(child, 'close').then(([code]) => code);
  const run = { output: '', child, exited, path, discord, saved: () => readFileSync(path, 'utf8') };
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => {
      run.output += text;
    });
  return run;
}

async function pipeToSetup(answers: string[], options = {}) {
  const run = await startSetup(options);
  run.child.stdin.end(answers.map((answer) => `${answer}\n`).join(''));
  return Object.assign(run, { code: await run.exited });
}

test.runIf(process.platform === 'linux')(
  'at a terminal, the token is hidden, checked and saved, and the invite link is shown',
  async () => {
    const run = await startSetup({ atTerminal: true });
    const answer = async (question, text) => {
      await eventually(`${question}`, () => question.test(run.output));
      run.child.stdin.write(`${text}\r`);
    };
    await answer(/Where will the bot play/, 'Discord');
    await answer(/Reset Token.*Paste the token/s, 'a.wrong.one');
    await answer(/rejected DISCORD_TOKEN.*Paste the token/s, DISCORD_TOKEN);
    expect(await run.exited).toBe(0);
    expect(run.output).toMatch(/Slack: Discord/);
    expect(run.output).not.toMatch(/a\.wrong|test-only/);
    expect(run.output).toContain('https://discord.com/oauth2/authorize?client_id=1000&');
    expect(run.saved()).toBe(`DISCORD_TOKEN=${DISCORD_TOKEN}\n`);
    expect(statSync(run.path).mode & 0o777).toBe(0o600);
  },
);

test('Slack takes two tokens, which fill their places in a copy of .env.example', async () => {
  const example = readFileSync('.env.example', 'utf8');
  const swapped = [SLACK_APP_TOKEN, SLACK_BOT_TOKEN];
  const run = await pipeToSetup(['3', '2', ...swapped, '', ` “${SLACK_BOT_TOKEN}\u200b” `, SLACK_APP_TOKEN], {
    file: example,
  });
  expect(run.code).toBe(0);
  expect(run.output).toMatch(/api\.slack\.com\/apps\?new_app=1.*starts with xoxb-.*\/dow help/s);
  expect(run.saved()).toBe(
    example
      .replace(/^SLACK_BOT_TOKEN=/m, `$&${SLACK_BOT_TOKEN}`)
      .replace(/^SLACK_APP_TOKEN=/m, `$&${SLACK_APP_TOKEN}`),
  );
  expect(statSync(run.path).mode & 0o777).toBe(0o600);
});

test('a value is replaced only after a yes, and other lines are kept as they were', async () => {
  const lines = (token) => `# Ada’s “bot”\nDISCORD_TOKEN=${token}\nOTHER=1\n`;
  const file = Buffer.from(`\ufeff${lines('old.token')}`, 'utf16le');
  const declined = await pipeToSetup(['1', ''], { file });
  expect(declined.output).toMatch(/already has DISCORD_TOKEN\. Replace it\?.*rejected DISCORD_TOKEN/s);
  expect(readFileSync(declined.path)).toEqual(file);
  expect((await pipeToSetup(['1', 'y', DISCORD_TOKEN], { file })).saved()).toBe(lines(DISCORD_TOKEN));
  const kept = await pipeToSetup(['1', 'n'], { file: lines(DISCORD_TOKEN) });
  expect([kept.code, kept.saved()]).toEqual([0, lines(DISCORD_TOKEN)]);
});

test.each([
  ['is rejected', ['1', 'a.b.c'], {}, /rejected DISCORD_TOKEN/],
  ['is not a token', ['1', 'my token'], {}, /holds characters that no token has/],
  [
    'cannot be checked',
    ['1', DISCORD_TOKEN],
    { DISCORD_API_URL: 'http://127.0.0.1:9/api' },
    /Could not reach Discord/,
  ],
  ['is only half right', ['2', SLACK_BOT_TOKEN, 'xapp-wrong'], {}, /rejected SLACK_APP_TOKEN/],
])('nothing is written when what was given %s', async (_fault, answers, env, reason) => {
  const { code, output, path } = await pipeToSetup(answers, { env });
  expect(output).toMatch(reason);
  expect(output).toContain('nothing was changed');
  expect([code, existsSync(path)]).toEqual([1, false]);
});

test('setup says what is left to do in the portal, and when the environment would win', async () => {
  const run = await startSetup({ env: { DISCORD_TOKEN: 'an.older.one' } });
  delete run.discord.application.integration_types_config[1];
  run.child.stdin.end(`1\n${DISCORD_TOKEN}\n`);
  expect(await run.exited).toBe(0);
  expect(run.output).toMatch(/also set in your environment.*Still to do: Tick both/s);
});

test.runIf(process.platform === 'linux')(
  'Ctrl-C while the token is being checked changes nothing',
  async () => {
    const run = await startSetup({ atTerminal: true, file: 'DISCORD_TOKEN=old.token\n' });
    const slow = gate();
    run.discord.faults.push({ match: /gateway/, before: slow.opened });
    await eventually('the question', () => run.output.includes('Where'));
    run.child.stdin.write(`1\ry\r${DISCORD_TOKEN}\r`);
    await eventually('the check', () => run.discord.requests.length > 0);
    run.child.stdin.write('\x03');
    await eventually('it to stop', () => run.output.includes('nothing was changed'));
    slow.open();
    expect([await run.exited, run.saved()]).toEqual([1, 'DISCORD_TOKEN=old.token\n']);
  },
);
