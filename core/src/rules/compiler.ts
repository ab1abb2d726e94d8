// What the compiler would refuse.
import { nearestName, type Diagnostic } from '@bindable-props/babel-plugin/tools';
import { spanOfNode, type Finding, type Span } from '../findings/finding.js';
import { messageOf } from '../model/compile.js';

/** A name that comes from a constant is not where the finding is, and so cannot be replaced there. */
function findMisspelled(text: string, { start, end }: Span, suggestion: string): Span | undefined {
  const word = [...text.slice(start, end).matchAll(/#?[\p{ID_Continue}$]+/gu)].at(-1);
  if (!word || !nearestName(word[0], [suggestion])) return undefined;
  return { start: start + word.index, end: start + word.index + word[0].length };
}

export function toFinding(diagnostic: Diagnostic, text: string): Finding {
  const { code, node, suggestion } = diagnostic;
  const span = spanOfNode(node);
  const replaces = suggestion ? findMisspelled(text, span, suggestion) : undefined;
  return { code, span, message: messageOf(diagnostic), suggestion, replaces };
}
