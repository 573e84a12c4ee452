import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

interface Shape {
  files: number;
  /** Multiplies the documentation in each documented file. */
  density: number;
}

export interface Corpus {
  root: string;
  git(...args: string[]): void;
  documentedFile: string;
  plainFile: string;
  stylesheet: string;
}

const TERMS =
  'parcel route depot driver label tariff pallet customs quota manifest berth cargo window claim zone'.split(
    ' ',
  );

/** A committed repository of files of about 5 kB: 5% with FeatureDoc lines and links, 2% KSS stylesheets, 2% binary. */
export function makeCorpus(root: string, { files, density }: Shape): Corpus {
  let seed = 2026;
  const random = (): number => {
    seed ^= seed << 13;
    seed ^= seed >>> 17;
    seed ^= seed << 5;
    return seed >>> 0;
  };
  const repeat = (times: number, make: (index: number) => string): string =>
    Array.from({ length: times }, (_, index) => make(index)).join('');
  const term = (): string => TERMS[random() % TERMS.length] as string;
  const phrase = (): string => repeat(12, () => ` ${term()}`);
  const functions = (times: number): string =>
    repeat(
      times,
      () =>
        `/**${phrase()} */\nexport const ${term()}${random() % 5000} = (${term()}: number): number =>\n  // per ${term()}\n  Math.round(${term()}.${term()} / ${random() % 900}) + ${term()}.${term()}.length;\n\n`,
    );

  const prose = (id: number): string =>
    repeat(
      density,
      (part) =>
        `//@@ ## Rule ${id}.${part}\n//@@\n//@@ Each${phrase()}.\n//@@ See [the tariffs](../../../../tariffs.txt) and [the first rule](#rule-00).\n${repeat(4, () => `//@@ -${phrase()}\n${part === 0 ? functions(6) : '\n'}`)}`,
    );
  const styles = (id: number): string =>
    repeat(2 * density, (part) => {
      const comment = `/*\nPart ${id} ${part}\n\nA **${term()}** for${phrase()}.\n\nExample:\n  <p class="p${id}">${term()}</p>\n\nStyleguide set${id % 7}.p${id}-${part}\n*/\n`;
      return (
        comment +
        repeat(
          part < 2 ? 40 : 1,
          () => `.p${id}-${term()} { padding: ${random() % 30}px; order: ${random() % 900}; }\n`,
        )
      );
    });

  const paths: string[] = [];
  for (let id = 0; id < files; id++) {
    const slot = id % 100;
    const [name, content] =
      slot % 20 === 0
        ? [`${term()}${id}.ts`, prose(id)]
        : slot % 50 === 7
          ? [`_part${id}.scss`, styles(id)]
          : slot % 50 === 9
            ? [`scan${id}.png`, Buffer.from(Uint32Array.from({ length: 1250 }, () => random() >>> 8).buffer)]
            : [`${term()}${id}.ts`, functions(4 + (random() % 40))];
    const path = join(
      'apps',
      `a${Math.floor(id / 480)}`,
      `b${Math.floor(id / 96) % 5}`,
      `c${Math.floor(id / 12) % 8}`,
      name,
    );
    if (id % 12 === 0) mkdirSync(join(root, dirname(path)), { recursive: true });
    writeFileSync(join(root, path), content);
    if (id < 8) paths.push(path);
  }
  writeFileSync(join(root, 'tariffs.txt'), 'Tariffs.\n');
  writeFileSync(join(root, '.gitignore'), 'node_modules/\n*.tmp\n');

  const git = (...args: string[]): void =>
    void execFileSync('git', args, { cwd: root, stdio: ['ignore', 'ignore', 'inherit'] });
  git('init', '-q');
  for (const setting of [
    'user.name=Benchmark',
    'user.email=bench@example.invalid',
    'gc.auto=0',
    'commit.gpgSign=false',
    'core.hooksPath=.git/hooks',
  ]) {
    git('config', ...setting.split('='));
  }
  // Straight into one pack, as a clone has it.
  git('-c', 'core.bigFileThreshold=1', 'add', '-A');
  git('commit', '-qm', 'Add sources');
  return {
    root,
    git,
    documentedFile: join(root, paths[0] as string),
    plainFile: join(root, paths[1] as string),
    stylesheet: join(root, paths[7] as string),
  };
}
