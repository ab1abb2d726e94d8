// The type at the end of a path, and the mistakes on the way there.
import { HOLE, slice, stepsOf, type Located, type PathStep } from '@bindable-props/dom/markup';
import type { Explanation, Span } from '../../findings/finding.js';
import { spanOf } from '../../model/element.js';
import { nearestName, offering } from '../../findings/suggest.js';
import type { Oracle, Type } from './output.js';
import { routeKey, typed, type Reporter, type Scope } from './scope.js';
import { isIdentifier, literal } from './writer.js';

/** The end of a path. */
export interface PathEnd {
  readonly type: Type;
  /** The last step in quotes, and its place. */
  readonly label: string;
  readonly span: Span;
  /** Undefined for `.`, `$parent` and `$index`, which are no member of anything. */
  readonly member: { owner: Type; key: string; isEntry: boolean } | undefined;
  /** Whether the sources show that the member can be written. */
  readonly isWritable?: boolean;
  /** What the last step is read from: its type, and the steps that lead to it from the scope where the path begins. */
  readonly holder?: { readonly type: Type; readonly scope: Scope; readonly steps: readonly string[] } | undefined;
}

export interface PathOptions {
  /** Whether the binding listens for changes. */
  readonly isFollowed: boolean;
  /** What else to say of a first step that is missing. */
  readonly fix?: string;
  /** Chooses the type that the first step is read from, in place of the scope's. */
  readonly chooseRoot?: ((key: string, outer: Type | undefined) => Type) | undefined;
}

/** `cause` says why the member is missing, so that no near name is offered. `fix` is said if none is near, and `also` in any case. */
type Advice = (oracle: Oracle) => { cause?: string; fix?: string; also?: string };

function explainMissing(oracle: Oracle, owner: Type, key: string, advice: Advice): Explanation {
  const start = `${oracle.nameOf(owner) ?? 'The source'} has no member '${key}'.`;
  if (key === '$parent' || key === '$index') return { message: `${start} ${key} has a meaning only inside bind:each.` };
  const { cause, also, fix = also ? undefined : 'Correct the path, or add the member.' } = advice(oracle);
  if (cause) return { message: `${start} ${cause}` };
  const members = oracle.membersOf(owner).filter((name) => !/^(#|__|_[a-z]|on[A-Z]?[a-z]+$)/.test(name));
  const { message, suggestion } = offering(start, nearestName(key, members), fix);
  return { message: also ? `${message} ${also}` : message, suggestion };
}

function warnIfSilent(reporter: Reporter, owner: Type, value: Type, key: string, span: Span): void {
  const isBindable = reporter.writer.rule('Has', owner, literal('bindingContextChanged'));
  reporter.given(isBindable).report('not-observable', span, (oracle) => {
    const traits = oracle.traitsOf(value) ?? [];
    const start = `${oracle.nameOf(owner)}.${key} announces no changes, so the binding will never update.`;
    if (traits.includes('silent-getter')) return `${start} Mark the getter @computedProp.`;
    const fix = 'Mark the field @bindableProp, or readonly if it never changes.';
    return traits.includes('silent-field') ? `${start} ${fix}` : undefined;
  });
}

/** `key` must be an identifier. */
function readMember({ writer }: Reporter, owner: Type, key: string, word: Located): PathEnd {
  writer.mentionStep(owner, word);
  return {
    type: writer.type(`${owner}.${key}`),
    label: `'${key}'`,
    span: spanOf(word),
    member: { owner, key, isEntry: false },
  };
}

export function readStep(
  reporter: Reporter,
  from: Type,
  { key, isIndex }: Omit<PathStep, 'start'>,
  word: Located,
  advice: Advice = () => ({}),
): PathEnd {
  const { writer } = reporter;
  const [span, label] = [spanOf(word), `'${key}'`];
  const owner = writer.rule('Owner', from, literal(key));
  if (isIndex || !isIdentifier(key)) {
    const values = [from, literal(key), `${+key}` === key && isFinite(+key) ? key : 'never', `${isIndex}`];
    reporter
      .given(writer.rule('LacksEntry', ...values))
      .report('missing-member', span, (oracle) => explainMissing(oracle, owner, key, advice));
    if (isIndex) {
      const keys = writer.rule('KeyOfMap', from);
      reporter
        .given(writer.rule('IsNoKey', keys, literal(key)))
        .report(
          'missing-member',
          span,
          (oracle) =>
            `${typed(oracle, 'The keys of the map', keys)} do not include '${key}'. Write the value of one of them.`,
        );
    }
    return { type: writer.rule('Entry', ...values), label, span, member: { owner, key, isEntry: isIndex } };
  }
  const end = readMember(reporter, owner, key, word);
  reporter
    .given(writer.rule('IsOpen', end.type), writer.rule('IsMissing', from, literal(key), end.type))
    .report('missing-member', span, (oracle) => explainMissing(oracle, owner, key, advice), { owner, key });
  return end;
}

/** What to do about a name that is not where the path begins, but is near there. */
function adviseOnRoot(scope: Scope, key: string, fix: string | undefined): Advice {
  return (oracle) => {
    if (scope.parent?.type && oracle.membersOf(scope.parent.type).includes(key))
      return { cause: `Inside a row, write $parent.${key} for what is outside it.` };
    if (fix) return { also: fix };
    return scope.control
      ? { fix: `A template reads its control. Add the member, or write bindingContext.${key}.` }
      : {};
  };
}

/** `whole` is the type before a `bind:if` has narrowed it. */
function adviseOnVariant(whole: Type, key: string, otherwise: Advice = () => ({})): Advice {
  const cause = 'Another variant has it, but the bind:if around this rules that one out.';
  return (oracle) => (oracle.membersOf(whole).includes(key) ? { cause } : otherwise(oracle));
}

/** The type that the first step is read from. Under `x:DataType` in a template, the control still has its members. */
function rootOf({ writer }: Reporter, { type, control }: Scope, key: string): Type | undefined {
  if (!control || !type) return type;
  if (type === control.type) return control.namesInSubclasses.has(key) ? undefined : type;
  return writer.rule('If', writer.rule('Has', control.type, literal(key)), control.type, type);
}

/** `path` must be well formed. The result is undefined if the path cannot be checked, and that has then been noted. */
export function readPath(reporter: Reporter, given: Scope, path: Located, options: PathOptions): PathEnd | undefined {
  const { writer, knowledge } = reporter;
  const skip = (reason: string): undefined => void reporter.report('unchecked', spanOf(path), reason);
  const steps = path.text.includes(HOLE) ? undefined : stepsOf(path.text || '.');
  if (!steps) return skip('a part of it is made at run time');
  const wordOf = ({ key, start }: PathStep): Located => slice(path, start, start + key.length);
  const isNamed = (name: string): boolean => steps[0]?.key === name && !steps[0].isIndex;

  let scope = given;
  for (; isNamed('$parent') && scope.parent; steps.shift()) scope = scope.parent;
  const whole = { label: `'${path.text || '.'}'`, span: spanOf(path), member: undefined };
  if (isNamed('$index') && scope.parent && steps.length === 1) return { ...whole, type: writer.type('number') };
  const isDeclared = scope.control && scope.type !== scope.control.type && isNamed('bindingContext');
  if (isDeclared) steps.shift();

  const [first] = steps;
  const outer = first && !isDeclared ? rootOf(reporter, scope, first.key) : scope.type;
  const root = first && scope === given && options.chooseRoot ? options.chooseRoot(first.key, outer) : outer;
  if (!root) return skip(scope.reason ?? 'only a subclass has the member, or only an x:Name makes it');
  if (!first && !path.text) writer.mentionStep(writer.rule('Owner', root, 'never'), path);

  const taken: string[] = isDeclared ? ['bindingContext'] : [];
  // Under an `x:DataType`, the first step decides which of two objects a path begins at.
  const isAmbiguous = (): boolean => !taken.length && (!!scope.control || root !== scope.type);
  const narrow = (type: Type): Type =>
    (scope.narrowed && !isAmbiguous() && scope.narrowed.get(routeKey(taken))) || type;
  let end: PathEnd = { ...whole, type: root };
  for (const step of steps) {
    const { type: declared, label } = end;
    const from = narrow(declared);
    const [word, isFirst] = [wordOf(step), step === first];
    const isControl = from === scope.control?.type;
    if (!isControl) {
      const reason = (oracle: Oracle): string => `${isFirst ? 'the source' : label} is of type ${oracle.nameOf(from)}`;
      reporter.given(writer.rule('IsOpen', from)).report('unchecked', spanOf(word), reason);
    }
    const advice = isFirst ? adviseOnRoot(scope, step.key, options.fix) : undefined;
    const isSure = isControl && !step.isIndex && isIdentifier(step.key) && scope.control!.ownNames.has(step.key);
    end = {
      ...(isSure
        ? readMember(reporter, from, step.key, word)
        : readStep(
            reporter,
            from,
            step,
            word,
            from === declared ? advice : adviseOnVariant(declared, step.key, advice),
          )),
      holder: isAmbiguous() || step.isIndex ? undefined : { type: from, scope, steps: [...taken] },
      isWritable: isControl && scope.control!.writableNames.has(step.key),
    };
    taken.push(step.key);
    if (options.isFollowed && knowledge.silentNames.has(step.key) && isIdentifier(step.key) && !step.isIndex)
      warnIfSilent(reporter, end.member!.owner, end.type, step.key, end.span);
  }
  return { ...end, type: narrow(end.type) };
}

/** For an editor: reads a path of a binding that has a mistake elsewhere, and reports nothing. */
export function offerPath(reporter: Reporter, scope: Scope, path: Located): PathEnd | undefined {
  return readPath(reporter.given(reporter.writer.type('false')), scope, path, { isFollowed: false });
}

/** For an editor: a path that ends in a dot is one whose next step is about to be typed. */
export function offerNextStep(reporter: Reporter, scope: Scope, path: Located): void {
  const { length } = path.text;
  const before = slice(path, 0, length - 1);
  try {
    stepsOf(path.text.endsWith('.') ? before.text : '');
  } catch {
    return;
  }
  const { writer } = reporter;
  const end = offerPath(reporter, scope, before);
  if (end) writer.mentionStep(writer.rule('Owner', end.type, 'never'), slice(path, length, length));
}
