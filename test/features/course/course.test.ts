import { expect, test } from 'vitest';
import { METHODS } from '../../../src/engine/methods/index.ts';
import { SYSTEMS } from '../../../src/engine/systems/index.ts';
import { taskAt } from '../../../src/features/course/rules.ts';
import { techniqueFrom } from '../../../src/quiz/profile.ts';
import { valueLabel } from '../../../src/quiz/skills.ts';
import { expectToFit, REQUEST, router } from '../../harness/chat.ts';
import { openVenue, VENUES } from '../../harness/venue.ts';

const techniques = METHODS.flatMap((method) => SYSTEMS.map((system) => [method.id, system.id]));

test.each(techniques)(
  'the course in %s and %s checks every step, and ends with a whole date',
  async (method, system) => {
    const request = { ...REQUEST, user: { id: `test:${method}-${system}`, name: 'Ada' } };
    const buttonsOf = (reply) => reply.controls.flat().filter(({ kind }) => kind === 'button');
    await router.run(`settings me ${system}`, request);
    let reply = await router.run(`learn ${method}`, request);
    const pressed = [];
    while (reply.data.lesson <= 6) {
      expectToFit(reply);
      const { lesson, position } = reply.data;
      const step = taskAt({ lesson: lesson - 1, position }, techniqueFrom({ method, system }))?.step;
      const label = step ? valueLabel(step, step.value) : 'My turn';
      if (step) {
        const corrected = await router.press(
          buttonsOf(reply).find((button) => button.label !== label).action,
          request,
        );
        expectToFit(corrected);
        expect(corrected.data).toEqual(reply.data);
        expect(JSON.stringify(corrected.blocks)).toContain('❌');
      }
      pressed.push(label);
      reply = await router.press(buttonsOf(reply).find((button) => button.label === label).action, request);
    }
    // 9 November 1989
    expect(pressed.at(-1)).toBe('Thu');
    expect(JSON.stringify(reply.blocks)).toContain('Course complete');
  },
);

test.each(VENUES)(
  'on %s with %s, the course resumes, from a command or an old button',
  async (platform, store) => {
    const { client } = await openVenue(platform, store);
    const first = await client.press(await client.run('learn'), 'My turn');
    expect(first).toMatchObject({
      text: expect.stringContaining('What is Thursday’s number?'),
      isPrivate: true,
      replaced: true,
    });
    const second = await client.press(first, '4');
    expect(second.text).toContain('4 + 20 = ?');
    expect((await client.run('learn')).text).toBe(second.text);
    expect((await client.press(first, '4')).text).toBe(second.text);
    const explained = await client.press(second, 'Explain again');
    expect((await client.press(explained, 'My turn')).text).toBe(second.text);

    await client.press(await client.run('learn', { user: 'bo' }), 'Lesson 4: Months and leap years', {
      user: 'bo',
    });
    expect((await client.run('learn dozens', { user: 'bo' })).text).toMatch(
      /now your method.*Lesson 2 of 6.*Division by 12/s,
    );
    expect(client.channel()).toEqual([]);
  },
);
