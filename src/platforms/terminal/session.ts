import type { Request } from '../../chat/context.ts';
import { type Control, line, type Reply } from '../../chat/reply.ts';
import type { Router } from '../../chat/router.ts';

/** "[Another method ▾]" and "another method" are the same press. */
function labelKey(text: string): string {
  return text
    .toLowerCase()
    .replace(/[[\]▾]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** One person's conversation: turns their lines into commands and presses. */
export class TerminalSession {
  readonly #router: Router;
  readonly #print: (reply: Reply) => void;
  /** As when scrolling up in a chat, the newest control with a label is the one pressed. */
  readonly #controls = new Map<string, Control>();
  readonly #request: Request = { user: { id: 'terminal:you', name: 'You' } };

  constructor(router: Router, print: (reply: Reply) => void) {
    this.#router = router;
    this.#print = print;
  }

  async enter(text: string): Promise<Reply> {
    const reply = await this.#answer(text);
    this.#show(reply);
    return reply;
  }

  /** In the shape that readline wants: the candidates, and the part of the line they replace. */
  complete(partialLine: string): [string[], string] {
    const wanted = labelKey(partialLine);
    const labels = [...this.#controls].flatMap(([key, { label }]) =>
      wanted && key.startsWith(wanted) ? label : [],
    );
    if (labels.length > 0)
      return [labels.map((label) => partialLine + label.slice(partialLine.length)), partialLine];
    return [this.#router.catalogue.completions(partialLine), /\S*$/.exec(partialLine)?.[0] ?? ''];
  }

  async #answer(text: string): Promise<Reply> {
    const control = this.#controls.get(labelKey(text));
    if (!control) return this.#router.run(text, this.#request);
    if (control.kind === 'button') return this.#router.press(control.action, this.#request);
    return { blocks: [line(`${control.label}: type one of these.`)], controls: [control.choices] };
  }

  #show(reply: Reply): void {
    for (const control of (reply.controls ?? []).flat()) {
      for (const pressable of control.kind === 'menu' ? [...control.choices, control] : [control]) {
        this.#controls.set(labelKey(pressable.label), pressable);
      }
    }
    this.#print(reply);
  }
}
