import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, posix } from 'node:path';

/**
 * Carries out the Dockerfile's steps with a folder for each stage and this machine's Node, and returns how
 * to run the result. An instruction that it does not know is an error, so that none is skipped unseen.
 */
export function replayDockerfile(context: string, folder: string) {
  const stages = new Map();
  let stage;
  const inStage = (path) => join(stage.root, posix.resolve(stage.workdir, path));
  const instructions = {
    FROM([, , name = 'final']) {
      stage = { root: join(folder, name), workdir: '/', env: {} };
      stages.set(name, stage);
    },
    WORKDIR([path]) {
      stage.workdir = path;
      mkdirSync(inStage('.'), { recursive: true });
    },
    COPY(words) {
      const from = words.find((word) => word.startsWith('--from='))?.slice('--from='.length);
      const paths = words.filter((word) => !word.startsWith('--'));
      const target = paths.pop();
      for (const source of paths.map((path) => join(from ? stages.get(from).root : context, path))) {
        const goesInside = target.endsWith('/') && statSync(source).isFile();
        cpSync(source, inStage(goesInside ? target + basename(source) : target), {
          recursive: true,
          verbatimSymlinks: true,
        });
      }
    },
    RUN: (words) =>
      execSync(words.join(' '), { cwd: inStage('.'), env: { ...process.env, ...stage.env }, stdio: 'pipe' }),
    ENV(pairs) {
      for (const [name, value] of pairs.map((pair) => pair.split('='))) {
        stage.env[name] = value.startsWith('/') ? inStage(value) : value;
      }
    },
    USER([name]) {
      stage.user = name;
    },
    ENTRYPOINT(words) {
      stage.command = JSON.parse(words.join(' ')).map((part) =>
        part.startsWith('/') ? inStage(part) : part,
      );
    },
    VOLUME([path]) {
      stage.volume = inStage(path);
    },
    EXPOSE() {},
  };
  for (const line of readFileSync(join(context, 'Dockerfile'), 'utf8').split('\n')) {
    const [name, ...words] = line.split(' ');
    if (name && !name.startsWith('#')) instructions[name](words);
  }
  return stage;
}
