import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, BotProcess, runBin } from '../../harness/bot-process.ts';

test('with no token set, it answers piped lines and presses typed labels', async () => {
  const input = '/dow 2024-07-04\r\n\nanother method\n[Wang]\nnonsense\nyearshare 58\n/quit\n/help\n';
  const { code, stdout } = await runBin([], { input });
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /^Thursday.*\[Every step\] \[Learn the trick\] \[Show in channel\].*\[Wang\].*by Wang.*no command “nonsense”.*share of 58 is 2/s,
  );
  expect(stdout).not.toContain('Work out any date');
});

test('chat ignores the platforms’ settings', async () => {
  const env = { DISCORD_TOKEN: 'a.b.c', SLACK_BOT_TOKEN: 'half-given' };
  expect((await runBin(['chat'], { env, input: '/dow 2024-07-04' })).stdout).toMatch(/^Thursday/);
});

test('one command prints its reply and exits', async () => {
  const { code, stdout, stderr } = await runBin(['dow', '-0043-03-15', 'julian']);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toMatch(/^Wednesday, 15 March 44 BC/);
});

test('one command that is refused exits non-zero', async () => {
  expect(await runBin(['dow', '31 April 2020'])).toEqual({
    code: 1,
    stdout: '',
    stderr: 'April has 30 days. For example: yearshare-bot dow 2024-07-04\n',
  });
});

test('--json has an error only on a refusal', async () => {
  expect(JSON.parse((await runBin(['--json', 'dow', '2024-07-04'])).stdout)).toEqual({
    text: expect.stringMatching(/^Thursday/),
    buttons: ['Every step', 'Learn the trick', 'Show in channel'],
    controls: [
      { id: 'dow:odd11:doomsday:gregorian', label: 'Every step' },
      { id: 'learn', label: 'Learn the trick' },
      { id: 'show-in-channel', label: 'Show in channel' },
    ],
    data: { readings: [{ date: '2024-07-04', calendar: 'gregorian', weekday: 'Thursday' }] },
  });
  const { code, stdout } = await runBin(['dow', '2024-13-01', '--json']);
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    error: expect.stringContaining('no month 13'),
    buttons: [],
    controls: [],
    data: {},
  });
});

test.each([
  [['--jsno'], {}, /no flag --jsno/],
  [['manifest', '--url', 'ftp://x'], {}, /public HTTPS address/],
  [[], { SLACK_BOT_TOKEN: 'xoxb-alone' }, /Add SLACK_APP_TOKEN/],
])('a bad start (%j, %j) ends with one line', async (args, env, fix) => {
  const { code, stderr } = await runBin(args, { env });
  expect(code).toBe(1);
  expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(fix)]);
});

test('a lesson is picked by its name, and a word that is no label gets the labels', async () => {
  const { stdout } = await runBin([], { input: '/learn\ncenturies\nSaturn\n/Saturn\n' });
  expect(stdout).toMatch(
    /Lesson 5 of 6.*no command “Saturn”.*To press a button, type \[Sun], .*\[Why it works], \[Skip to the test]/s,
  );
  expect(stdout.match(/To press a button/g)).toHaveLength(1);
});

test('a bare date is looked up, and the terminal’s own commands have help', async () => {
  const { stdout } = await runBin([], { input: '4 July 1776\n/help quit\n' });
  expect(stdout).toMatch(/Thursday.*\/quit leaves/s);
  expect(stdout).not.toContain('no command');
});

test('a mistyped command is not taken for a date, nor a wrong date for a command', async () => {
  const { stdout } = await runBin([], { input: 'chalenge 1900-1999\nApril 31 2020\n' });
  expect(stdout).toMatch(/Did you mean \/challenge.*April has 30 days/s);
});

test('a digit answers the newest question, and the start of a lesson’s label picks it', async () => {
  const { stdout } = await runBin([], { input: '/practice\n/challenge\nstart now\n4\n/learn\nlesson 3\n' });
  expect(stdout).toMatch(/Locked in: Thursday.*Lesson 3 of 6/s);
});

test('today is the machine’s own, until a zone is set', async () => {
  const input = '/dow today\n/settings server timezone:Tokyo\n/dow today\n';
  const { stdout } = await runBin([], { env: { TZ: 'America/Chicago' }, input });
  expect(stdout).toMatch(/date in America\/Chicago.*date in Asia\/Tokyo/s);
});

// Linux's `script` gives the bot a terminal.
test.runIf(process.platform === 'linux' && existsSync('/usr/bin/script'))(
  'Ctrl-C clears a half-typed line, and on an empty one leaves',
  async () => {
    const bot = new BotProcess([], { TERM: 'xterm' }, [
      '/usr/bin/script',
      '-qec',
      `'${process.execPath}' '${BIN}' chat`,
      '/dev/null',
    ]);
    await bot.logged(/> /);
    bot.child.stdin.write('half typed\u001b[D\u0003/dow 2024-07-04\r');
    await bot.logged(/Thursday, 4 July 2024/);
    bot.child.stdin.write('\u0003');
    expect(await bot.exited).toBe(0);
  },
);
