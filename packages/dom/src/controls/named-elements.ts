// `x:Name="thumb"` in a control's template makes `this.thumb` that element.
import type { BindableError } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { domError, show } from '../core/errors.js';
import { hotClient } from '../core/hot-client.js';
import { attributeOf, tagOf } from '../core/native.js';
import { controlOf } from '../targets/control-part.js';
import { contentOfTemplate } from '../templates/plan.js';

const NAME_ATTRIBUTE: string = 'x:name';

interface NamedType {
  readonly name: string;
  readonly prototype: object;
}

/** The names that an earlier template has given to a prototype, and that so are no member of its author's. */
const given: WeakMap<object, Set<string>> = new WeakMap();

function nameError(type: NamedType, name: string, explanation?: string | false): BindableError {
  return domError('invalid-template', `${type.name}.template`, DEV && `It has x:Name=${show(name)}. ${explanation}`);
}

export function takenNameError(type: NamedType, name: string): BindableError {
  return nameError(
    type,
    name,
    DEV && 'The class has a member of that name. Rename one, or mark a field with "declare".',
  );
}

function isAuthors(level: object | null, name: string): boolean {
  if (!level) return false;
  return Object.hasOwn(level, name) ? !given.get(level)?.has(name) : isAuthors(Object.getPrototypeOf(level), name);
}

/** `shown` has the names of the elements that are there whenever `content` is. */
function findNames(type: NamedType, content: ParentNode, isRow: boolean, shown: string[]): string[] {
  const elements = [...content.querySelectorAll('*')];
  const names = elements.flatMap((element) => attributeOf(element, NAME_ATTRIBUTE) ?? []);
  names.forEach((name, index): void => {
    const refuse = (explanation?: string | false): never => {
      throw nameError(type, name, explanation);
    };
    if (isRow) refuse(DEV && 'It is in a row, of which there may be many. Remove it.');
    if (!/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name)) refuse(DEV && 'Write a name that a member can have.');
    if (shown.includes(name) || names.indexOf(name) < index) refuse(DEV && 'Two elements have it. Rename one.');
    if (isAuthors(type.prototype, name)) throw takenNameError(type, name);
  });
  // The names in another control's `x:ControlTemplate` are that control's.
  const templates = elements.filter((each) => tagOf(each) === 'template' && !each.hasAttribute('x:controltemplate'));
  const inner = templates.flatMap((template) =>
    findNames(type, contentOfTemplate(template), isRow || !template.hasAttribute('bind:if'), [...shown, ...names]),
  );
  return [...names, ...inner];
}

/** Gives the class a getter for each name in its template, and returns the names. It throws if one is wrong. */
export function defineNames(type: NamedType, content: DocumentFragment): string[] {
  const names = [...new Set(findNames(type, content, false, []))];
  for (const name of names) {
    given.set(type.prototype, (given.get(type.prototype) ?? new Set<string>()).add(name));
    Object.defineProperty(type.prototype, name, {
      configurable: true,
      // A `bind:if` may make the element at any time, so it is looked up anew.
      get(this: Element): Element | null {
        if (DEV) hotClient()?.onLookUp(this);
        const root = controlOf(this)?.root;
        const found = root?.querySelector(`[x\\:name="${name}"]`) ?? null;
        if (!DEV || found || !root) return found;
        // The selectors of jsdom find no attribute that has a colon. Tests load the development build.
        return [...root.querySelectorAll('*')].find((each) => attributeOf(each, NAME_ATTRIBUTE) === name) ?? null;
      },
    });
  }
  return names;
}
