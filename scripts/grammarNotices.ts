import type { Grammar } from '../src/code/syntax/wasmFiles.js';

/** The repository on GitHub, and the copyright lines of its licence. All are under the MIT licence. */
type Upstream = [repository: string, ...copyrights: string[]];

const TYPESCRIPT: Upstream[] = [
  ['tree-sitter/tree-sitter-typescript', '2017 Max Brunsfeld'],
  ['tree-sitter/tree-sitter-javascript', '2014 Max Brunsfeld'],
];

/** The packages that the compiled grammars come from carry only their own licences, not these. */
const UPSTREAMS: Record<Grammar, Upstream[]> = {
  bash: [['tree-sitter/tree-sitter-bash', '2017 Max Brunsfeld']],
  c: [['tree-sitter/tree-sitter-c', '2014 Max Brunsfeld']],
  cpp: [['tree-sitter/tree-sitter-cpp', '2014 Max Brunsfeld']],
  csharp: [
    [
      'tree-sitter/tree-sitter-c-sharp',
      '2014-2023 Max Brunsfeld, Damien Guard, Amaan Qureshi, and contributors.',
    ],
  ],
  go: [['tree-sitter/tree-sitter-go', '2014 Max Brunsfeld']],
  java: [['tree-sitter/tree-sitter-java', '2017 Ayman Nadeem']],
  kotlin: [['fwcd/tree-sitter-kotlin', '2018-2021 Max Brunsfeld', '2021 fwcd']],
  php: [
    [
      'tree-sitter/tree-sitter-php',
      '2017 Josh Vera, GitHub',
      '2019 Max Brunsfeld, Amaan Qureshi, Christian Frøystad, Caleb White',
    ],
  ],
  python: [['tree-sitter/tree-sitter-python', '2016 Max Brunsfeld']],
  ruby: [['tree-sitter/tree-sitter-ruby', '2016 Rob Rix']],
  rust: [['tree-sitter/tree-sitter-rust', '2017 Maxim Sokolov']],
  swift: [['alex-pinkus/tree-sitter-swift', '2021 alex-pinkus']],
  tsx: TYPESCRIPT,
  typescript: TYPESCRIPT,
};

const MIT = `Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.`;

export function grammarNotices(): string {
  const credits = [...new Set(Object.values(UPSTREAMS).flat())].map(([repository, ...copyrights]) =>
    [`https://github.com/${repository}`, ...copyrights.map((line) => `Copyright (c) ${line}`)].join('\n'),
  );
  const intro = 'The files in grammars/ are compiled from these projects, each under the MIT licence below.';
  return `${[intro, ...credits, MIT].join('\n\n')}\n`;
}
