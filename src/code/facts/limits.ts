/** Far above real use. Past one of these, an expression is shown as written, or the tag is reported. The manual lists them. */
export const FACT_LIMITS = {
  /** Of a file that is parsed for its values. */
  fileCharacters: 2 * 1024 * 1024,
  /** Of brackets and operators in one expression. */
  nesting: 100,
  /** Of classes, functions and blocks inside each other. A file that nests deeper is not read. */
  scopes: 500,
  /** How many names may lie between a tag and a literal. A cycle ends here too. */
  references: 64,
  /** Lookups and operations for one tag. */
  steps: 100_000,
  /** Of a function that `{@default}` follows, and of the expression that calls it. */
  wrapperCharacters: 2000,
  wrapperSteps: 1000,
  digits: 100,
  textCharacters: 100_000,
  tableCells: 10_000,
  snippetLines: 1000,
  /** A longer value is cut on the page. */
  shownCharacters: 200,
} as const;
