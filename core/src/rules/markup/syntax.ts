// Runs the page's own grammar, and turns what that refuses into mistakes with a place.
import {
  checkUpdateOn,
  explainExpression,
  HOLE,
  literalOf,
  MODES,
  MODIFIERS,
  OPTIONS,
  readMeaning,
  readValue,
  secondPathOf,
  slice,
  stepsOf,
  type Located,
  type Meaning,
  type Refuse,
  type ValueSyntax,
  type Word,
} from '@bindable-props/dom/markup';
import { BindableError, Binding, BindingMode } from '@bindable-props/runtime';
import type { CheckCode } from '../../findings/codes.js';
import type { Span } from '../../findings/finding.js';
import { spanOf } from '../../model/element.js';
import { nearestName, offering } from '../../findings/suggest.js';
import { syntaxOf } from '../../model/values.js';
import type { Candidate } from './elements.js';
import { offerNextStep, offerPath } from './paths.js';
import type { Reporter, Scope } from './scope.js';

const EVENT_WORDS: string[] = `${MODIFIERS} enter escape space tab backspace delete home end`.split(' ');

class Refusal extends Error {}

export function partOf(text: Located, { start, end }: Pick<Word, 'start' | 'end'>): Located {
  return slice(text, start, end);
}

/** Undefined if `read` has refused. */
function attempt<Result>(
  reporter: Reporter,
  read: (refuse: Refuse) => Result,
  locate: (word: Word | undefined) => [Span, candidates: readonly string[]],
): Result | undefined {
  try {
    return read((code, word, explanation) => {
      const [span, candidates] = locate(word);
      reporter.report(code as CheckCode, span, offering(`${explanation}`, word && nearestName(word.text, candidates)));
      throw new Refusal();
    });
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Returns whether the runtime accepts what `make` gives it. */
export function isAccepted(reporter: Reporter, word: Located, make: () => unknown, advice?: string | false): boolean {
  try {
    make();
    return true;
  } catch (error) {
    if (!(error instanceof BindableError)) throw error;
    reporter.report(error.code as CheckCode, spanOf(word), advice || error.explanation);
    return false;
  }
}

/** Undefined if the value is faulty, or not known. */
export function readSyntax(reporter: Reporter, scope: Scope, value: Located): ValueSyntax | undefined {
  const hasHole = value.text.includes(HOLE);
  if (hasHole) reporter.report('unchecked', spanOf(value), 'a part of it is made at run time');
  const syntax = attempt(
    hasHole ? reporter.given(reporter.writer.type('false')) : reporter,
    (refuse) => syntaxOf({ readValue }, value, refuse),
    (word) => [spanOf(value, word!.start, word!.end), [...OPTIONS, ...MODES]],
  );
  if (!syntax || hasHole) return undefined;

  const path = partOf(value, syntax.path);
  if (!isAccepted(reporter, path, () => stepsOf(syntax.path.text || '.'), explainExpression(value.text))) {
    offerNextStep(reporter, scope, path);
    return undefined;
  }
  const second = secondPathOf(syntax);
  if (second && !isAccepted(reporter, partOf(value, second), () => stepsOf(second.text))) {
    offerPath(reporter, scope, path);
    if (second === syntax.entries.Equals)
      (second.text ? offerNextStep : offerPath)(reporter, scope, partOf(value, second));
    return undefined;
  }
  const { StringFormat: format, Converter: converter } = syntax.entries;
  const stringFormat = literalOf(format) ?? undefined;
  if (format) isAccepted(reporter, partOf(value, format), () => new Binding('.', { stringFormat }));
  if (converter && !reporter.knowledge.mayRegister(converter.text)) {
    reporter.report(
      'unknown-converter',
      spanOf(value, converter.start, converter.end),
      offering(
        `No converter named '${converter.text}' is registered in the project.`,
        nearestName(converter.text, reporter.knowledge.converters),
        'Call registerConverter, or correct the name.',
      ),
    );
  }
  return syntax;
}

/** `name` is the attribute's name after `bind:`. */
export function readTarget(
  reporter: Reporter,
  { subject, own }: Candidate,
  name: Located,
  value: Located,
  syntax: ValueSyntax,
): Meaning | undefined {
  const inValue: (Word | undefined)[] = Object.values(syntax.entries).flatMap((entry) => [entry, entry.label]);
  return attempt(
    reporter,
    (refuse): Meaning => {
      const meaning = readMeaning(subject, name.text, syntax, refuse);
      if (own?.isReadOnly && (meaning.mode === BindingMode.OneWay || meaning.mode === BindingMode.OneTime))
        refuse(
          'read-only',
          syntax.entries.Mode ?? syntax.entries.Equals,
          `'${name.text}' is read-only, so a binding can only read it. Remove ${syntax.entries.Mode ? 'the mode' : 'Equals'}.`,
        );
      if (own?.isAttached) checkUpdateOn(syntax, BindingMode.OneWay, refuse);
      else if (own?.mode && !own.isReadOnly) checkUpdateOn(syntax, meaning.mode || own.mode, refuse);
      return meaning;
    },
    (word) =>
      word && inValue.includes(word)
        ? [spanOf(value, word.start, word.end), []]
        : [spanOf(name, word?.start, word?.end), EVENT_WORDS],
  );
}
