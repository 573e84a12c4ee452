const VSCODE = '@vscode/tree-sitter-wasm/wasm';
const REPOMIX = '@repomix/tree-sitter-wasms/out';

/** Where tree-sitter and its grammars come from. The bundle holds them compressed, in `grammars/`. */
export const WASM_FILES = {
  runtime: 'web-tree-sitter/web-tree-sitter.wasm',
  bash: `${VSCODE}/tree-sitter-bash.wasm`,
  c: `${REPOMIX}/tree-sitter-c.wasm`,
  cpp: `${VSCODE}/tree-sitter-cpp.wasm`,
  csharp: `${VSCODE}/tree-sitter-c-sharp.wasm`,
  go: `${VSCODE}/tree-sitter-go.wasm`,
  java: `${VSCODE}/tree-sitter-java.wasm`,
  kotlin: '@lumis-sh/wasm-kotlin/tree-sitter-kotlin.wasm',
  php: `${VSCODE}/tree-sitter-php.wasm`,
  python: `${VSCODE}/tree-sitter-python.wasm`,
  ruby: `${VSCODE}/tree-sitter-ruby.wasm`,
  rust: `${VSCODE}/tree-sitter-rust.wasm`,
  swift: `${REPOMIX}/tree-sitter-swift.wasm`,
  tsx: `${VSCODE}/tree-sitter-tsx.wasm`,
  typescript: `${VSCODE}/tree-sitter-typescript.wasm`,
} as const;

export type Grammar = Exclude<keyof typeof WASM_FILES, 'runtime'>;
