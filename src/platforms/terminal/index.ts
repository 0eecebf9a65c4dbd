import { clearLine, createInterface, cursorTo } from 'node:readline';
import { splitFirstWord } from '../../chat/catalogue.ts';
import type { Reply } from '../../chat/reply.ts';
import { openQuestion } from '../../features/challenge/handlers.ts';
import { withTimeout } from '../../support/with-timeout.ts';
import { languageFor } from '../../wording/languages.ts';
import { joined, say } from '../../wording/words.ts';
import type { Bot } from '../platform.ts';
import { renderTerminal } from './render.ts';
import { HOW_TO_TYPE, TERMINAL, TerminalSession } from './session.ts';

const HISTORY_SIZE = 500;
/** Bounds the wait when the database has stopped answering. */
const SETTLE_MS = 2000;
const GREETING = joined('\n', [
  say('yearshare-bot: work out any date’s weekday in your head.'),
  say('Try /dow 2024-07-04, /learn, /challenge or /help.'),
  HOW_TO_TYPE,
]);

function hasColour(): boolean {
  return process.stdout.isTTY === true && process.stdout.hasColors();
}

/** Returns the exit code. */
export async function runOneCommand({ router }: Bot, commandLine: string, json: boolean): Promise<number> {
  const print = (reply: Reply): void => {
    const stream = reply.refused && !json ? process.stderr : process.stdout;
    stream.write(
      `${renderTerminal(reply, { json, colour: hasColour(), interactive: false, catalogue: router.catalogue })}\n`,
    );
  };
  const postingProblem = {
    problem: say('A game needs the chat.'),
    advice: say('Run yearshare-bot chat, then type /challenge.'),
  };
  const session = new TerminalSession(router, print, {
    postingProblem,
    isScripted: json || !process.stdout.isTTY,
  });
  const { refused, language, controls = [] } = await session.enter(commandLine);
  if (refused) return 1;
  const isLookUp = router.catalogue.command(splitFirstWord(commandLine)[0])?.forms[0].shareable;
  if (!json && !isLookUp && controls.flat().some(({ kind }) => kind === 'button')) {
    const advice = say('This has buttons. To press them, type it in the chat: yearshare-bot chat');
    process.stderr.write(`${languageFor(language).text(advice)}\n`);
  }
  return 0;
}

/** Runs until the input ends or the user leaves. */
export async function runChat({ router, services, scheduler }: Bot, json: boolean): Promise<void> {
  const hasPrompt = process.stdin.isTTY === true && process.stdout.isTTY === true && !json;
  const { spaceId, channelId } = TERMINAL;
  const finding = services.database.use((db) => openQuestion(db, spaceId, channelId, services.now()));
  const unanswered = await withTimeout(SETTLE_MS, finding).catch(() => undefined);
  const input = createInterface({
    input: process.stdin,
    output: hasPrompt ? process.stdout : undefined,
    terminal: hasPrompt,
    historySize: HISTORY_SIZE,
    removeHistoryDuplicates: true,
    crlfDelay: Infinity,
    completer: (partialLine: string) => session.complete(partialLine),
  });
  let isOpen = true;
  input.once('close', () => {
    isOpen = false;
  });
  input.on('SIGINT', () => {
    if (input.line === '') return input.close();
    input.write(null, { ctrl: true, name: 'e' });
    input.write(null, { ctrl: true, name: 'u' });
  });
  const prompt = (): void => {
    input.setPrompt(session.prompt);
    if (hasPrompt && isOpen) input.prompt(true);
  };
  // A game's message can arrive in the middle of typing, so it goes above the line being typed.
  const session: TerminalSession = new TerminalSession(
    router,
    (reply) => {
      if (hasPrompt) {
        cursorTo(process.stdout, 0);
        clearLine(process.stdout, 0);
      }
      process.stdout.write(
        `${renderTerminal(reply, { json, colour: hasColour(), interactive: true, catalogue: router.catalogue })}\n`,
      );
      prompt();
    },
    { isScripted: !hasPrompt },
  );
  services.outbox.add('terminal', () => session);

  if (hasPrompt) process.stdout.write(`${languageFor(await session.language()).text(GREETING)}\n\n`);
  if (unanswered) void session.post(channelId, unanswered);
  prompt();
  for await (const entered of input) {
    const text = entered.trim();
    if (/^\/?(quit|exit)$/i.test(text)) break;
    if (text) await session.enter(text);
    else prompt();
    // The next piped line may answer a question that this one set off.
    await withTimeout(SETTLE_MS, scheduler.settle());
  }
  input.close();
  if (hasPrompt) process.stdout.write('\n');
}
