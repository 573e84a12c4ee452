// What a file declares, in terms that all languages share. It is plain data, so it can be cached.

import type { Wrapping } from './environment/steps.js';

/** Offsets in a file's text. */
export type Span = [from: number, to: number];

/**
 * How a number behaves in arithmetic.
 * - `integer` and `exact` are a whole number and a fraction of any size, which take the type of what they
 *   meet: Python's integers, and Go's untyped constants.
 * - `decimal` is a fraction without binary rounding that keeps its type, as in C#.
 * - `number` is JavaScript's: an `f64` that prints without ".0".
 * - `u1` is C's `bool`, and `u7` the part of its plain `char` that all platforms agree on.
 * - `long` and `unsigned long` are C's. They hold 64 bits, but never wrap around, since they may have 32.
 */
export type NumberType =
  | 'integer'
  | 'exact'
  | 'decimal'
  | 'number'
  | 'f32'
  | 'f64'
  | `${'i' | 'u'}${8 | 16 | 32 | 64 | 128}`
  | 'u1'
  | 'u7'
  | 'long'
  | 'unsigned long';

/** Languages spell different operations alike, so each reader picks the one that its language means. */
export type Operator =
  | '+' // Adds numbers or durations, and joins two texts or two lists.
  | 'add or join' // Also joins a text and a number, as in JavaScript and Java.
  | '-'
  | '*'
  | 'divide' // 9 / 2 is 4.5.
  | 'divide toward zero' // -9 / 2 is -4 for whole numbers, as in C. Fractions divide as usual.
  | 'divide down' // -9 / 2 is -5 for whole numbers, as in Ruby. Fractions divide as usual.
  | 'floor of quotient' // Python's //, which rounds fractions too.
  | 'remainder' // Has the sign of the left side, as in C.
  | 'modulo' // Has the sign of the right side, as in Python.
  | '**'
  | '<<'
  | '>>'
  | '&'
  | '|'
  | '^'
  | 'min'
  | 'max';

export type UnaryOperator = '-' | '~' | 'floor' | 'ceil' | 'abs' | 'length';

export type TimeUnit =
  | 'nanosecond'
  | 'microsecond'
  | 'millisecond'
  | 'second'
  | 'minute'
  | 'hour'
  | 'day'
  | 'week'
  | 'month'
  | 'year';

/**
 * What a value is converted to.
 * - A unit of time is a duration that counts in it.
 * - `default` gives an untyped constant the type that it has in one of Go's variables.
 * - An expression names a type. That is a scope, whose declaration has the underlying `type`.
 */
export type DeclaredType = NumberType | TimeUnit | 'text' | 'default' | Expression;

/** Where the members of a scope can be named without the scope's own name. */
export type Reach =
  | 'nowhere' // A class in JavaScript or PHP.
  | 'body' // A class in Python: not from its methods.
  | 'inside' // A function, a block, or a class in Java.
  | 'outside'; // Also from the scope around it: an enum in C, or a companion object in Kotlin.

/** A file, class, namespace, enum, function or block. Names in the last two are local. */
export interface Scope {
  kind: 'scope';
  role: 'container' | 'enum' | 'function' | 'block';
  reach: Reach;
  members: Declaration[];
  /** The classes whose members it has too: those that a class extends, or that a file imports with `*`. */
  bases?: Expression[];
  /** A Ruby module's superclass and mixins. Unlike `bases`, they are searched after the modules around it. */
  ancestors?: Expression[];
}

/** Which file an import means. */
export interface Imported {
  /** The first of these that exists. */
  files: string[];
  /** The module as the code names it, where the project's settings say where it lies: `@app/limits`. */
  specifier?: string;
}

/** An expression without its place in the text. */
export type Form =
  /** `digits` is in decimal. `spelling` is how a page shows the literal, such as `0xFF` or `4.90`. */
  | { kind: 'number'; digits: string; type: NumberType; spelling?: string; unit?: string }
  /** A character is a number too in many languages, so two of them are never joined. */
  | { kind: 'text'; text: string; isCharacter?: boolean }
  /** `true`, `nil` and the like. */
  | { kind: 'word'; text: string }
  /** A `call` has only its named arguments as members, and no value of its own. */
  | { kind: 'list' | 'record' | 'call'; members: Declaration[] }
  | Scope
  /** `A.B.C`. The first part is looked up from the scope in which the expression stands. */
  | { kind: 'name'; path: string[] }
  | { kind: 'member'; of: Expression; key: Expression; keyType?: string }
  /** A name in another file. With an empty `path` it is that file as a whole. */
  | ({ kind: 'import'; path: string[] } & Imported)
  | { kind: 'unary'; operator: UnaryOperator; operand: Expression }
  | { kind: 'binary'; operator: Operator; left: Expression; right: Expression }
  /** An expression in C, which cannot be grouped before its macros are replaced. */
  | { kind: 'terms'; terms: Term[] }
  /** A string with expressions in it. */
  | { kind: 'join'; parts: Expression[] }
  /**
   * A cast, or the parsing of a text. Fractions are cut toward zero, and a duration gives its nanoseconds.
   * With `from`, an operand of any other type is uncertain.
   */
  | { kind: 'convert'; type: DeclaredType; operand: Expression; from?: NumberType }
  /** So many units. An operand that is a duration already stays as it is. */
  | { kind: 'duration'; unit: TimeUnit; operand: Expression }
  /** A duration as an `f64` number of units. An operand that is no duration stays as it is. */
  | { kind: 'count'; unit: TimeUnit; operand: Expression }
  /** With `isVariable`, the script may set it too, as in a shell. */
  | { kind: 'environment'; variable: string; fallback?: Expression; isVariable?: boolean }
  /** Anything else. It is shown as written. */
  | { kind: 'unknown' };

export type Expression = Form & {
  span: Span;
  /** Marks a text or list that takes some working out, as `new Set([1])` does. It is no plain literal. */
  isDerived?: boolean;
  /** A literal that is right only if its declared type is found to hold it: -1, where that may be unsigned. */
  dependsOnType?: boolean;
  /** What its declared type holds. A character turns into a number there, or the reverse, so neither is certain. */
  heldAs?: 'number' | 'character';
  /** A list that drops repeats. */
  isSet?: boolean;
};

/** Among the keys of a change, one that is not known, as in `PLANS[name]`. */
export const ANY_KEY = '*';

/** An operand, a built-in type, or a sign such as `<<` or `(`. */
export type Term = Expression | { kind: 'type'; type: Exclude<DeclaredType, Expression> } | string;

/** A later statement that alters a value. `keys` lead to the altered part, and are empty for the whole. */
export interface Change {
  at: number;
  keys: string[];
}

/** A named thing, or a member of a list or record. */
export interface Declaration {
  /** Empty for a block, a spread, a computed key and a list item without a label. */
  name: string;
  /** The offset of the name. */
  at: number;
  /** All of it, as a snippet shows it. */
  span: Span;
  value?: Expression;
  /** The declared type, to which a number is converted. */
  type?: DeclaredType;
  /** Before this offset, the name still means an outer declaration. */
  visibleFrom?: number;
  /** The key of a record's member, where that is no plain name or text. A `name` beside it is how it is written. */
  key?: Expression;
  /** What kind of literal the key is, where a language tells `:a` from `"a"`, or 1 from `"1"`. */
  keyType?: string;
  changes?: Change[];
  /** The stretch that it stands in, if that runs only under a condition. Elsewhere the name may have another value. */
  branch?: Span;
  /** Its value's members stand in its place: `...OTHER`. */
  isSpread?: boolean;
  /** It is the file's own value, so its keys are cited without its name: `export default { … }`. */
  isDefault?: boolean;
  /** It counts only where the name has no value yet, as with Sass's `!default` or C's `#ifndef`. */
  isFallback?: boolean;
  /** A parameter or loop variable. It hides outer names, but cannot be cited. */
  isParameter?: boolean;
  /** The value is not written here: the language counts it, as for `iota`, or it is imported. */
  isImplicit?: boolean;
  /** Another file of the package may assign to it. */
  isShared?: boolean;
  /** It is not inherited, and other files of the package do not see it. */
  isPrivate?: boolean;
  /** Only classes of its own package inherit it. */
  isPackagePrivate?: boolean;
  /** A property that is worked out when it is read. A constant of the same name is cited before it. */
  isGetter?: boolean;
  /** A subclass may replace it. It can be cited, but code that names it may get another value. */
  isOverridable?: boolean;
  /** An enum member that is more than its value. Code that names it gives its name, except in another member. */
  isSymbol?: boolean;
  /** Its text, not its value, stands in the place of its name. */
  isMacro?: boolean;
  /** An option of a program. Its value is a record that may have a `variable` and a `default`. Its name stands for the latter. */
  isSetting?: boolean;
  /** What the code says of it other than in a comment, as a docstring does. */
  description?: string;
  /** The parser met an error in it. */
  isBroken?: boolean;
}

/** Another file whose names can be used without naming it: `#include`, `export * from`. */
export interface Include extends Imported {
  at: number;
  /** Its names replace earlier ones, as with Python's `import *`. */
  overrides?: boolean;
  /** Where the file is not certain: how its path may end, as in `lib/a.sh` or `conf.d/*.sh`. Any such file may be meant. */
  endings?: string[];
  /** The stretch that it stands in, if that runs only under a condition. */
  branch?: Span;
}

export interface FileFacts {
  root: Scope;
  /** In order. */
  comments: Span[];
  includes: Include[];
  /** Each read of an environment variable that has a fallback or is an option, named after the variable. */
  environment: Declaration[];
  /** The other reads that need no wrapper. */
  bareReads?: { name: string; at: number }[];
  /** The options that a struct's tags, a pydantic class or a constructor's result give. Each is a record, with the `name` and `at` of what declares it. */
  settings?: Declaration[];
  /** What it takes to follow a read through the project's own functions. */
  wrapping?: Wrapping;
  /** What a missing member or flag gets, as in `{ margin = 12 }` or `flag.Int("port", 80, …)`. Their names are dotted: `Chart.margin`. */
  defaults?: Declaration[];
  /** The files in its folder that have the same package share their names with it. */
  package?: string;
  /** Where set, other files see only these of its top-level names. */
  exported?: string[];
  /** Changes to names that the file does not declare. They may be variables of its package. */
  packageChanges?: (Change & { name: string })[];
  /** The statements and expressions whose parts run only under a condition. */
  branches?: Span[];
  /** Statements run from top to bottom, so a name means nothing above its declaration. */
  runsInOrder?: boolean;
  /** A whole number that its declared type cannot hold wraps around. */
  wraps?: boolean;
  /** Set where a file and those that it includes with `overrides` share their top-level names both ways.
   * `constants` is Ruby's rule: any file may add to any module. */
  globals?: 'set once' | 'last counts' | 'constants';
}

/** A file that has been parsed. */
export interface CodeFile {
  /** From the project folder. */
  path: string;
  text: string;
  facts: FileFacts;
}

/** How facts reach other files. The caller decides which may be read. Paths start at the project folder. */
export interface CodeFiles {
  /** Whether a name that fits both a field's code and its option means the option: 5, not `Field(default=5)`. */
  readonly prefersSettings?: boolean;
  /** Undefined for a file that is missing, may not be published, or cannot be parsed. */
  open(path: string): Promise<CodeFile | undefined>;
  /** The text of a file that need not be code, such as `go.mod`. Undefined as for `open`. */
  read(path: string): Promise<string | undefined>;
  /**
   * The files of the same folder and language whose text holds `word`, which may include that at `path`. That need
   * not exist. The same question gets the same list, so what is worked out from it can be kept.
   */
  beside(path: string, word: string): Promise<CodeFile[]>;
  /**
   * The sorted paths of the repository's files that end so, also of those that `open` refuses. A suffix that
   * starts with a slash starts at a whole name: `/b.h` finds `b.h` and `a/b.h`, but not `ab.h`.
   */
  endingIn(suffix: string): Promise<string[]>;
  /** Those of them whose text holds `word`. It reads them all, so it is slow for a suffix such as `.go`. */
  holding(suffix: string, word: string): Promise<CodeFile[]>;
}
