// The members that the browser gives an element. The table of targets leaves those to the element itself.
import { fold, kebabCase, TARGETS } from '@bindable-props/dom/markup';
import type { Span } from '../../findings/finding.js';
import { nearestName, offering } from '../../findings/suggest.js';
import { camelCase, type Host } from './elements.js';
import type { Type } from './output.js';
import type { Reporter } from './scope.js';
import { literal, not } from './writer.js';

/** Chromium has these, and TypeScript's `lib.dom` does not. A test keeps the list complete. */
const UNDECLARED_MEMBERS: readonly string[] = (
  'adauctionheaders allowpaymentrequest ariaactionselements attributionsrc browsingtopics controlslist credentialless csp ' +
  'editcontext elementtiming focusgroup focusgroupstart hreftranslate incremental interestforelement privatetoken ' +
  'shadowrootreferencetarget shadowrootslotassignment virtualkeyboardpolicy zoomandpan ' +
  'image.decoding audio.loading video.loading template.htmlfor'
).split(' ');

/** The names in the table, as markup spells them. */
const SPELLINGS: readonly string[] = [
  'binding-context',
  'command-parameter',
  'selected-value',
  ...TARGETS.flatMap(({ names }) => names.split(' ')).filter((name) => /^[a-z]{2,8}$/.test(name)),
];

/** Returns the member's type. */
export function checkNativeMember(reporter: Reporter, host: Host, member: string, span: Span): Type {
  const { writer } = reporter;
  if ([fold(member), `${host.element.tag}.${fold(member)}`].some((each) => UNDECLARED_MEMBERS.includes(each)))
    return writer.type('any');
  const key = writer.rule('KeyFor', host.type, literal(camelCase(member)));
  const isLacking = writer.rule('LacksTarget', host.type, key);
  reporter.given(isLacking).report('unknown-target', span, (oracle) => {
    const members = oracle.membersOf(host.type).filter((name) => /^(?!on[a-z]+$)[a-z]/.test(name));
    const fix = `Correct the name, or bind an attribute with bind:attr.${member}.`;
    return offering(
      `${host.label} has no property '${member}'.`,
      nearestName(member, [...SPELLINGS, ...members.map(kebabCase)]),
      fix,
    );
  });
  reporter
    .given(not(isLacking), writer.rule('IsReadOnly', host.type, key))
    .report(
      'read-only',
      span,
      `'${member}' of ${host.label} is read-only. To bind the attribute, write bind:attr.${member}.`,
    );
  return writer.rule('MemberOf', host.type, key);
}
