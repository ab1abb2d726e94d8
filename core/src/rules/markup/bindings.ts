// One `bind:` attribute.
import {
  HOLE,
  ownerTagOf,
  PREFIX,
  slice,
  type Located,
  type Meaning,
  type ValueSyntax,
} from '@bindable-props/dom/markup';
import { BindingMode } from '@bindable-props/runtime';
import { spanOf, type Attribute } from '../../model/element.js';
import { findAttachedCandidates } from './attached.js';
import { findCandidates, type Candidate, type Host, type OwnMember } from './elements.js';
import { checkLikelyMistakes, checkQuotedParameter } from './likely-mistakes.js';
import { checkNativeMember } from './native-members.js';
import { checkEventName, checkStyleName } from './near-names.js';
import { checkEquals, checkKey, readEventArgs } from './options.js';
import type { Type } from './output.js';
import { readPath, type PathEnd, type PathOptions } from './paths.js';
import { Reporter, type Context, type Scope } from './scope.js';
import { partOf, readSyntax, readTarget } from './syntax.js';
import { checkValues } from './values.js';

/** What the rest of an element needs to know of one of its bindings. */
export interface Bound {
  /** Its mistakes count only while the attribute has this meaning. */
  readonly reporter: Reporter;
  readonly meaning: Meaning;
  readonly syntax: ValueSyntax;
  /** The member of a custom element's class, if its declaration is known. */
  readonly member: string | undefined;
  /** The end of the path, as it is before any option. */
  readonly source: PathEnd | undefined;
  /** Undefined if the type that the target gets is not known. */
  readonly value: PathEnd | undefined;
  /** What `EventArgs` gives the command. */
  readonly parameter: PathEnd | undefined;
}

function modeOf({ mode }: Meaning, { own }: Candidate, syntax: ValueSyntax): BindingMode | undefined {
  if (own?.isReadOnly) return own.mode;
  return own && !syntax.entries.Mode && !syntax.entries.Equals
    ? own.mode
    : mode || (own ? own.mode : BindingMode.OneWay);
}

/** Returns the type of the member that is bound, if the target is one. */
function checkTarget(
  reporter: Reporter,
  host: Host,
  name: Located,
  value: Located,
  meaning: Meaning,
  syntax: ValueSyntax,
): Type | undefined {
  const { row, member, event } = meaning;
  const { UpdateOn: updateOn } = syntax.entries;
  if (event) checkEventName(reporter, host, partOf(syntax.entries.Event ? value : name, event.type));
  if (updateOn) checkEventName(reporter, host, partOf(value, updateOn));
  if (row.kind === 'style') checkStyleName(reporter, slice(name, 'style.'.length, name.text.length));
  return row.kind === 'native' || row.kind === 'editable'
    ? checkNativeMember(reporter, host, member, spanOf(name))
    : undefined;
}

/** The type that a target gets for the path's value. */
function deliveredBy(
  { writer }: Context,
  source: PathEnd | undefined,
  { entries, isNegated }: ValueSyntax,
): PathEnd | undefined {
  if (!source || entries.Converter) return undefined;
  if (entries.StringFormat) return { ...source, type: writer.type('string') };
  return isNegated || entries.Equals ? { ...source, type: writer.type('boolean') } : source;
}

/** A binding about which a fact is missing counts as unchecked. */
function noteDoubts(
  reporter: Reporter,
  host: Host,
  own: OwnMember,
  name: Located,
  mode: BindingMode | undefined,
): void {
  if (!own.isAttached)
    reporter
      .given(reporter.writer.rule('IsOpen', host.type))
      .report('unchecked', spanOf(name), `${host.label} has no known class`);
  const doubt = own.doubt ?? (mode === undefined ? own.modeDoubt : undefined);
  if (doubt) reporter.report('unchecked', spanOf(name), doubt);
}

/** Returns each thing that the attribute may mean. */
export function checkBinding(
  context: Context,
  host: Host,
  attribute: Attribute,
  scope: Scope,
  chooseRoot?: PathOptions['chooseRoot'],
): Bound[] {
  const { writer } = context;
  const { value } = attribute;
  const name = slice(attribute.name, PREFIX.length, attribute.name.text.length);
  const start = spanOf(attribute.name).start;
  const reporter = new Reporter(context, start);
  writer.bindings.add(start);
  if (scope.isOff || name.text.includes(HOLE)) {
    reporter.report(
      'unchecked',
      spanOf(attribute.name),
      scope.isOff ? scope.reason! : 'a part of it is made at run time',
    );
    return [];
  }
  const syntax = readSyntax(reporter, scope, value);
  if (!syntax) return [];
  checkQuotedParameter(reporter, name, value, syntax);

  const candidates = ownerTagOf(attribute.name.text)
    ? findAttachedCandidates(reporter, host, name)
    : findCandidates(context, host, name.text);
  const readings = candidates.flatMap((candidate) => {
    const given = reporter.given(...candidate.when);
    const meaning = readTarget(given, candidate, name, value, syntax);
    return meaning ? { candidate, given, meaning, mode: modeOf(meaning, candidate, syntax) } : [];
  });
  const isFollowed = !readings.some(({ mode }) => mode === BindingMode.OneTime || mode === BindingMode.OneWayToSource);
  const source = readPath(reporter, scope, partOf(value, syntax.path), { isFollowed, chooseRoot });
  const { Key: key, Equals: equals, EventArgs: eventArgs } = syntax.entries;
  if (source && equals && readings.length) checkEquals(reporter, scope, value, equals, source, isFollowed);

  return readings.map(({ candidate: { own }, given, meaning, mode }): Bound => {
    if (own?.name) writer.mentionTarget(host.type, name, own.name);
    if (own) noteDoubts(given, host, own, name, mode);
    const target = own ? (own.takes ?? own.type) : checkTarget(given, host, name, value, meaning, syntax);
    const flow = source && { host, name: name.text, value, syntax, meaning, mode, source, target, own };
    if (flow) for (const check of [checkValues, checkLikelyMistakes]) check(given, flow);
    const delivered = deliveredBy(context, source, syntax);
    // The source of a select is one item, or with `multiple` a list of them.
    if (key && delivered)
      checkKey(
        given,
        partOf(value, key),
        writer.rule(meaning.row.kind === 'select' ? 'ItemOrSelf' : 'Item', delivered.type),
      );
    const parameter =
      eventArgs && meaning.event && readEventArgs(given, host, meaning.event.type.text, partOf(value, eventArgs));
    return { reporter: given, meaning, syntax, member: own?.name, source, value: delivered, parameter };
  });
}
