import { createInterface } from 'node:readline';
import type { Router } from '../../chat/router.ts';
import { renderTerminal } from './render.ts';
import { TerminalSession } from './session.ts';

const HISTORY_SIZE = 500;
const GREETING = `yearshare-bot: work out any date’s weekday in your head.
Try /dow 2024-07-04, /yearshare 58 odd11 or /help.
Type a [button]’s label to press it. Tab completes, and /quit leaves.
`;

function hasColour(): boolean {
  return process.stdout.isTTY === true && process.stdout.hasColors();
}

/** Returns the exit code. */
export async function runOneCommand(router: Router, commandLine: string, json: boolean): Promise<number> {
  const session = new TerminalSession(router, (reply) => {
    const stream = reply.refused && !json ? process.stderr : process.stdout;
    stream.write(`${renderTerminal(reply, { json, colour: hasColour(), interactive: false })}\n`);
  });
  return (await session.enter(commandLine)).refused ? 1 : 0;
}

/** Runs until the input ends or the user leaves. */
export async function runChat(router: Router, json: boolean): Promise<void> {
  const hasPrompt = process.stdin.isTTY === true && process.stdout.isTTY === true && !json;
  const session = new TerminalSession(router, (reply) => {
    process.stdout.write(`${renderTerminal(reply, { json, colour: hasColour(), interactive: true })}\n`);
  });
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
  const prompt = (): void => {
    if (hasPrompt && isOpen) input.prompt();
  };

  if (hasPrompt) process.stdout.write(`${GREETING}\n`);
  prompt();
  for await (const entered of input) {
    const text = entered.trim();
    if (/^\/?(quit|exit)$/i.test(text)) break;
    if (text) await session.enter(text);
    prompt();
  }
  input.close();
}
