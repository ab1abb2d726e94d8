// The table of targets is written by hand. These scenarios hold it against the browser's own elements.
import { bind } from '@bindable-props/dom';
import { findRow, IS_TWO_WAY, kebabCase, TARGETS } from '@bindable-props/dom/markup';
import { check, errors, scenario, takeCodes } from '../support/scenario';
import { INPUT_TYPES, membersOf, TAGS } from '../support/standard';

const make = (tag: string, type?: string): any => {
  const element = document.createElement(tag);
  if (type) element.setAttribute('type', type);
  return element;
};
const rowOf = (element: Element, name: string) =>
  findRow({ tag: element.localName, attribute: (other) => element.getAttribute(other), traits: [] }, name, 0);
const tagsWhere = (test: (element: any) => boolean) => TAGS.filter((tag) => test(make(tag)));

scenario('every tag and input type that the table names is one that the browser has', () => {
  const words = (lists: string[]) => [...new Set(lists.flatMap((list) => list.split(' ')).filter(Boolean))];
  const tags = words(TARGETS.map((row) => row.tags));
  const types = words(TARGETS.map((row) => row.traits)).filter((trait) => trait[0] !== '@');
  check(
    tags.filter((tag) => make(tag) instanceof HTMLUnknownElement || !TAGS.includes(tag)),
    [],
  );
  check(
    types.map((type) => make('input', type).type),
    types,
  );
});

scenario('the elements that can be disabled, or be invalid, are those that the table lists', () => {
  check(
    tagsWhere((element) => rowOf(element, 'disabled').kind === 'disabled'),
    tagsWhere((element) => 'disabled' in element),
  );
  check(
    tagsWhere((element) => rowOf(element, 'validity').kind === 'validity'),
    tagsWhere((element) => 'setCustomValidity' in element),
  );
});

scenario("an input's value is two-way just where the browser keeps it apart from the attribute", () => {
  for (const type of INPUT_TYPES.filter((each) => each !== 'file')) {
    const input = make('input', type);
    input.value = '';
    check(!!(rowOf(input, 'value').flags & IS_TWO_WAY), !input.hasAttribute('value'), type);
  }
});

scenario('a row that stands for a member names one that its elements can write', () => {
  const kinds = ['select', 'choice', 'checked', 'valueAs', 'field', 'open', 'native', 'disabled'];
  for (const row of TARGETS.filter((each) => kinds.includes(each.kind) && each.tags)) {
    // A template's `content` is read-only, and its row is there to say so.
    for (const tag of row.tags.split(' ').filter((each) => each !== 'template')) {
      const writable = membersOf(make(tag)).flatMap(([name, isWritable]) => (isWritable ? name.toLowerCase() : []));
      check(writable.includes((row.member || row.names).toLowerCase()), true, `${tag} ${row.names}`);
    }
  }
});

scenario('every member of every element binds if it can be written, and is refused with a reason if not', () => {
  const wrong: string[] = [];
  const seen = new Set<string>();
  for (const tag of TAGS) {
    for (const [member, isWritable] of membersOf(make(tag))) {
      // Those that all elements share are tried on the first.
      if (member in HTMLElement.prototype && seen.has(member)) continue;
      seen.add(member);
      const [element, name] = [make(tag), kebabCase(member)];
      element.setAttribute(`bind:${name}`, 'missing, Mode=OneTime');
      bind(element, null)();
      const [code] = takeCodes();
      const isOwnKind = !['native', 'member', 'validationMessage'].includes(rowOf(element, name).kind);
      const mayBeUnsafe =
        /^on|html$|srcdoc|outerText|protocol|httpEquiv/i.test(member) || /script|base|style/.test(tag);
      const isRight =
        code === 'unsafe-target' ? mayBeUnsafe : code === (isWritable || isOwnKind ? undefined : 'read-only');
      if (!isRight || (/^on/.test(member) && code !== 'unsafe-target')) wrong.push(`${tag}.${member}: ${code}`);
    }
  }
  check(wrong, []);
  check(seen.size > 400 && errors.length, 0);
});
