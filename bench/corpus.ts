import { join } from 'node:path';
import { newRepository, type Repository } from './repository.js';

interface Shape {
  files: number;
  /** Multiplies the documentation in each documented file. */
  density?: number;
  /** Whether each file with FeatureDoc lines cites two constants, a literal and a derived one. */
  tags?: boolean;
}

export interface Corpus extends Repository {
  documentedFile: string;
  plainFile: string;
  stylesheet: string;
}

const TERMS =
  'parcel route depot driver label tariff pallet customs quota manifest berth cargo window claim zone'.split(
    ' ',
  );

const CITED_CONSTANTS = `//@@ At most {@value MAX_PARCELS} parcels are held for {@value HOLD_SECONDS} seconds.
export const MAX_PARCELS = 50;
export const HOLD_SECONDS = MAX_PARCELS * 60;
`;

/** A committed repository of files of about 5 kB: 5% with FeatureDoc lines and links, 2% KSS stylesheets, 2% binary. */
export function makeCorpus({ files, density = 1, tags = false }: Shape): Corpus {
  const repository = newRepository();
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
        ? [`${term()}${id}.ts`, prose(id) + (tags ? CITED_CONSTANTS : '')]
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
    repository.write({ [path]: content });
    if (id < 8) paths.push(path);
  }
  repository.commit({
    'tariffs.txt': 'Tariffs.\n',
    '.gitignore': 'node_modules/\n*.tmp\n',
    ...(tags && { 'docstrata.config.json': JSON.stringify({ computeValues: true }) }),
  });
  return {
    ...repository,
    documentedFile: join(repository.root, paths[0] as string),
    plainFile: join(repository.root, paths[1] as string),
    stylesheet: join(repository.root, paths[7] as string),
  };
}
