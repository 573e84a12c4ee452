import type { Tag } from '../html/htmlTags.js';
import type { CodeBlock } from './codeBlocks.js';

/** What one generator needs beyond the rules of `portable`. Each may return undefined to leave the piece to the usual rule. */
export interface Quirks {
  /** Its parser has rules of its own for code spans and the titles of links. */
  predatesCommonMark?: boolean;
  lacksIndentedCode?: boolean;
  tag?(tag: Tag): string | undefined;
  comment?(source: string): string | undefined;
  /** Text inside a block of HTML, its signs already written as entities. `partsWords` is for a line end between the words of two inline elements. */
  htmlText?(text: string, partsWords: boolean): string | undefined;
  /** `prefix` is what stands before the span on its line. */
  codeSpan?(code: string, source: string, prefix: string): string | undefined;
  /** Another spelling for a block that the generator would not show as code, or would act on. */
  codeBlock?(block: CodeBlock): string | undefined;
}
