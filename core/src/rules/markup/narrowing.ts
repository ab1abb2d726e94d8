// What a `bind:if` tells of the unions that its content reads.
import { isLiteral, literalOf } from '@bindable-props/dom/markup';
import type { Bound } from './bindings.js';
import type { Type } from './output.js';
import { routeKey, type Scope } from './scope.js';
import { spellingOf } from './values.js';
import { literal, oneOf } from './writer.js';

/** `changed` is `scope` itself, or one that `$parent` leads to. */
function withNarrowed(scope: Scope, changed: Scope, route: string, type: Type): Scope {
  if (scope === changed) return { ...scope, narrowed: new Map(scope.narrowed).set(route, type) };
  return { ...scope, parent: scope.parent && withNarrowed(scope.parent, changed, route, type) };
}

/** The scope inside the template. Only a comparison with a literal, or a member's truth, tells variants apart. */
export function narrowScope(scope: Scope, { reporter: { writer }, source, syntax }: Bound): Scope {
  const {
    Equals: equals,
    Converter: converter,
    StringFormat: format,
    FallbackValue,
    TargetNullValue,
    Mode,
  } = syntax.entries;
  const { holder, member } = source ?? {};
  // With these, what is shown no longer follows from the member's present value.
  if (!holder || !member || converter || format || FallbackValue || TargetNullValue || Mode) return scope;
  const text = equals && isLiteral(equals) ? literalOf(equals) : undefined;
  if (equals && text == null) return scope;
  const values = [holder.type, literal(member.key), `${!syntax.isNegated}`];
  const type =
    text == null
      ? writer.rule('NarrowByTruth', ...values)
      : writer.rule('NarrowByValue', ...values, oneOf([text, spellingOf(text)]));
  return withNarrowed(scope, holder.scope, routeKey(holder.steps), type);
}
