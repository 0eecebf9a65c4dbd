import { readdirSync, readFileSync } from 'node:fs';
import { parseSync, Visitor } from 'oxc-parser';

const ROOT = new URL('../../', import.meta.url);

/** Every call of `say` in the source. `source` is undefined where the message is not written out in place. */
export function messagesInSource(): { file: string; source: string | undefined }[] {
  const files = ['src', 'commands'].flatMap((folder) =>
    readdirSync(new URL(folder, ROOT), { recursive: true }).map((name) => `${folder}/${name}`),
  );
  return files
    .filter((file) => file.endsWith('.ts'))
    .sort()
    .flatMap((file) => {
      const found = [];
      const { program } = parseSync(file, readFileSync(new URL(file, ROOT), 'utf8'));
      new Visitor({
        CallExpression({ callee, arguments: [first] }) {
          if (callee.name === 'say') found.push({ file, source: first.value });
        },
      }).visit(program);
      return found;
    });
}
