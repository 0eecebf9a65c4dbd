import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { BIN, BotProcess, runBin } from '../../harness/bot-process.ts';
import { TEST_BUILD } from '../../harness/build.ts';

const GERMAN = { LANG: 'de_DE.UTF-8' };

test('a person at a terminal gets the system’s language, and can type its labels or the English ones', async () => {
  // script gives the bot a terminal.
  const inTerminal = ['script', '--quiet', '--command', `${process.execPath} ${BIN}`, '/dev/null'];
  const bot = new BotProcess([], { ...GERMAN, PATH: process.env.PATH, NO_COLOR: '1' }, inTerminal);
  onTestFinished(() => bot.stop());
  await bot.logged(/Wochentag.*> /s);
  bot.child.stdin.write('/dow 2024-07-04\nEvery step\n');
  await bot.logged(/Donnerstag, 4\. Juli 2024.*Donnerstag, 4\. Juli 2024/s);
  bot.child.stdin.write('/practice date\nDonnerstag\n/stats\n');
  await bot.logged(/ 1 +(0|100)\s%/);
  expect(bot.stdout).not.toContain('Thursday');
});

test.each([[[]], [['--json']]])(
  'with a pipe, and the flags %j, it stays English until a language is set',
  async (flags) => {
    const input = '/dow 4.7.2024\n/settings me language:fr\n/dow 2024-07-05\n';
    const { stdout } = await runBin(['chat', ...flags], { env: GERMAN, input });
    expect(stdout).toMatch(/Thursday, 4 July 2024.*Vendredi,? 5 juillet 2024/s);
    if (flags.length > 0)
      expect(JSON.parse(stdout.trim().split('\n').at(-1)).data.readings[0].weekday).toBe('Friday');
  },
);

test('a language is read only when it is first used', async () => {
  // The copy goes under node_modules, so that its imports of packages still resolve.
  const folder = mkdtempSync('node_modules/.languages-');
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(TEST_BUILD, folder, { recursive: true, filter: (path) => !/(de|es|ja|pt-BR)\.json$/.test(path) });
  const bot = new BotProcess(['chat'], {}, [process.execPath, `${process.cwd()}/${folder}/main.js`]);
  bot.child.stdin.end('/help\n/practice monat\n/settings me language:fr\n/dow 4. Juli 1776\n');
  expect(await bot.exited).toBe(0);
  expect(bot.stdout).toMatch(/1 of 10.*4 juillet 1776/s);
});

test('the first player has a name in their language, and a weekday or a question can be typed as people do', async () => {
  const input = [
    '/settings me language:pt\n/as Ada\n/settings me language:pt\n/duel opponent:Jogador 1\n/as jogador 1\n/practice date\nquinta\n/practice date\n３',
    'que dia cai o Natal\n/stats\n',
  ].join('\n');
  const { stdout } = await runBin(['chat'], { input });
  expect(stdout).not.toMatch(/não existe|@you|\bYou\b/);
  expect(stdout).toMatch(/@Jogador 1.*como Jogador 1.*25 de dezembro.* 2 +(0|50|100)%/s);
});
