// What can be typed in a `bind:` attribute: targets, the steps of a path, options and their values.
import {
  findRow,
  kebabCase,
  MODES,
  MODIFIERS,
  OPTIONS,
  PREFIX,
  readMeaning,
  readValue,
  slice,
  type Located,
  type OptionName,
  type Subject,
} from '@bindable-props/dom/markup';
import { BindingMode } from '@bindable-props/runtime';
import type * as TypeScript from 'typescript';
import { HOST, spanOf, valueOf } from '#core/model/element.js';
import { findNode } from '#core/typescript/version-6.js';
import type { OpenSite, Shadow, Spot } from './shadow.js';

type Api = typeof TypeScript;

/** The lower ones are shown first. */
const [OWN, LIBRARY, BROWSER] = ['0', '1', '2'] as const;
type Offer = [name: string, rank: string];

/** The targets that are no member of an element, as the manual spells them. The table says which suit an element. */
const TARGETS: readonly string[] = [
  ...['text', 'value', 'checked', 'selected-value', 'class', 'disabled', 'focused', 'content', 'binding-context'],
  ...[
    'command',
    'command-parameter',
    'each',
    'if',
    'item',
    'open',
    'modal',
    'validity',
    'validation-message',
    'valid',
    'edited',
  ],
];
const PREFIXES: readonly string[] = ['on.', 'class.', 'style.', 'attr.', 'aria-', 'data-'];
const KEYS: readonly string[] = [
  'enter',
  'escape',
  'space',
  'tab',
  'arrow-up',
  'arrow-down',
  'arrow-left',
  'arrow-right',
];
const FORMATS: readonly string[] = [
  '{0}',
  '{0:N0}',
  '{0:N2}',
  '{0:F2}',
  '{0:C}',
  '{0:P0}',
  '{0:d}',
  '{0:D}',
  '{0:t}',
  '{0:g}',
];

function ranked(rank: string, names: readonly string[]): Offer[] {
  return names.map((name) => [name, rank]);
}

function refuse(): never {
  throw new SyntaxError();
}

/** Whether the grammar takes it. */
function isAllowed(read: () => unknown): boolean {
  try {
    return !!read();
  } catch {
    return false;
  }
}

export class Completions {
  readonly #ts: Api;
  readonly #shadow: Shadow;

  constructor(ts: Api, shadow: Shadow) {
    this.#ts = ts;
    this.#shadow = shadow;
  }

  get #program(): TypeScript.Program {
    return this.#shadow.service.getProgram()!;
  }

  #typeAt(name: string, offset: number): TypeScript.Type {
    return this.#program
      .getTypeChecker()
      .getTypeAtLocation(findNode(this.#ts, this.#program.getSourceFile(name)!, offset));
  }

  #rankOf(symbol: TypeScript.Symbol | undefined): string {
    const source = symbol?.declarations?.[0]?.getSourceFile();
    return !source?.isDeclarationFile ? OWN : this.#program.isSourceFileDefaultLibrary(source) ? BROWSER : LIBRARY;
  }

  #membersOf({ unit, name, type }: OpenSite): TypeScript.Symbol[] {
    return this.#typeAt(name, unit.base + unit.generated.places.get(type)!.name).getApparentProperties();
  }

  #isWritable({ flags, declarations = [] }: TypeScript.Symbol): boolean {
    const { SymbolFlags, ModifierFlags, getCombinedModifierFlags } = this.#ts;
    const isClosed = declarations.some(
      (each) =>
        getCombinedModifierFlags(each) & (ModifierFlags.Readonly | ModifierFlags.NonPublicAccessibilityModifier),
    );
    return !isClosed && !!(flags & (SymbolFlags.Property | SymbolFlags.SetAccessor));
  }

  #subjectOf({ element, lineage }: OpenSite): Subject {
    const isField = lineage?.classes.some(({ isFormField }) => isFormField);
    return { tag: element.tag, attribute: (name) => valueOf(element, name), traits: [isField && '@field'] };
  }

  #targets(site: OpenSite): Offer[] {
    const subject = this.#subjectOf(site);
    const members = this.#membersOf(site).filter((each) => this.#isWritable(each) && /^[a-z]\w*$/.test(each.name));
    const isSafe = ([name]: Offer): boolean =>
      isAllowed(() => readMeaning(subject, name, readValue('', refuse), refuse));
    const isHost = valueOf(site.element, HOST) !== null;
    return [
      ...ranked(
        OWN,
        isHost
          ? ['state.']
          : (site.lineage?.properties ?? []).filter(({ isPublic }) => isPublic).map(({ name }) => kebabCase(name)),
      ),
      ...ranked(LIBRARY, [
        ...TARGETS.filter((name) => findRow(subject, name, BindingMode.Default).kind !== 'native'),
        ...PREFIXES,
      ]),
      ...members.map((each): Offer => [kebabCase(each.name), this.#rankOf(each)]).filter(isSafe),
    ];
  }

  #events(site: OpenSite): Offer[] {
    const declared = site.lineage?.classes.flatMap(({ events }) => events.map(({ name }) => name)) ?? [];
    const handlers = this.#membersOf(site).filter(
      (each) => /^on[a-z]+$/.test(each.name) && this.#rankOf(each) === BROWSER,
    );
    return [
      ...ranked(OWN, declared),
      ...ranked(
        BROWSER,
        handlers.map(({ name }) => name.slice('on'.length)),
      ),
    ];
  }

  /** Returns the offers, and the part of the name that they replace. */
  #inName(site: OpenSite, at: number): [Offer[], Located] {
    const { name } = site.attribute;
    const [first, ...others] = name.text.slice(PREFIX.length, at).split('.');
    const start = Math.max(PREFIX.length, name.text.lastIndexOf('.', at - 1) + 1);
    const end = name.text.indexOf('.', at);
    const word = slice(name, start, end < 0 ? name.text.length : end);
    if (!others.length) return [this.#targets(site), word];
    if (first !== 'on') return [[], word];
    const modifiers = [...MODIFIERS.split(' '), ...(others[0]!.startsWith('key') ? KEYS : [])];
    return [others.length === 1 ? this.#events(site) : ranked(OWN, modifiers), word];
  }

  /** The values of the type at the end of the binding's path, as `Equals` spells them. */
  #choices({ unit, name, attribute: { value } }: OpenSite): string[] {
    const { start, end } = spanOf(value, 0, value.text.indexOf(','));
    const last = unit.generated.mappings.findLast(({ original }) => start <= original && original < end);
    const type = last && this.#typeAt(name, unit.base + last.generated);
    return (type?.isUnion() ? type.types : type ? [type] : []).flatMap((each): string | string[] => {
      if (each.isStringLiteral()) return /["'\\&`$]/.test(each.value) ? [] : `'${each.value}'`;
      if (each.isNumberLiteral()) return `${each.value}`;
      const { BooleanLiteral, Null } = this.#ts.TypeFlags;
      return each.flags & BooleanLiteral
        ? this.#program.getTypeChecker().typeToString(each)
        : each.flags & Null
          ? '{x:Null}'
          : [];
    });
  }

  #values(site: OpenSite, option: string): Offer[] {
    const lists: { [Name in OptionName]?: () => Offer[] } = {
      Mode: () => ranked(OWN, MODES),
      Converter: () => ranked(OWN, this.#shadow.overlay.knowledge.converters),
      StringFormat: () => ranked(OWN, FORMATS),
      Equals: () => ranked(OWN, this.#choices(site)),
      UpdateOn: () => [...ranked(OWN, ['input', 'change', 'blur']), ...this.#events(site)],
      Event: () => this.#events(site),
    };
    return Object.hasOwn(lists, option) ? lists[option as OptionName]!() : [];
  }

  /** Undefined in the binding's path. */
  #inValue(site: OpenSite, at: number): [Offer[], Located] | undefined {
    const { name, value } = site.attribute;
    // A comma in quotes, braces or brackets ends no option, and the grammar knows which those are.
    let comma = value.text.slice(0, at).lastIndexOf(',');
    while (comma >= 0 && !isAllowed(() => readValue(value.text.slice(0, comma), refuse)))
      comma = value.text.slice(0, comma).lastIndexOf(',');
    if (comma < 0) return undefined;
    const [head, option] = /^\s*(?:(\w+)\s*=\s*)?/.exec(value.text.slice(comma + 1, at))!;
    const [rest] = /^[^\s,=]*/.exec(value.text.slice(at))!;
    const word = slice(value, comma + 1 + head.length, at + rest.length);
    if (option) return [this.#values(site, option), word];

    const { entries } = readValue(value.text.slice(0, comma), refuse);
    const suits = (each: OptionName): boolean => {
      const syntax = readValue(
        `a, ${each}=${each === 'Mode' ? 'Default' : 'b'}${each === 'UpdateOn' ? ', Mode=TwoWay' : ''}`,
        refuse,
      );
      return (
        !!site.lineage ||
        isAllowed(() => readMeaning(this.#subjectOf(site), name.text.slice(PREFIX.length), syntax, refuse))
      );
    };
    return [
      ranked(
        OWN,
        OPTIONS.filter((each) => each !== 'Path' && !entries[each] && suits(each)),
      ),
      word,
    ];
  }

  #steps({ name, offset, span, mapping }: Spot): TypeScript.CompletionEntry[] {
    const found =
      mapping.originalLength === undefined &&
      this.#shadow.service.getCompletionsAtPosition(name, offset, { includeSymbol: true });
    // A binding cannot call a method, or read a `#` member.
    const entries = found
      ? found.entries.filter((entry) => entry.kind !== 'method' && !/^(#|__bp)/.test(entry.name))
      : [];
    return entries.map(({ symbol, ...entry }) => ({
      ...entry,
      sortText: this.#rankOf(symbol),
      replacementSpan: entry.replacementSpan && span,
    }));
  }

  /** Undefined outside markup. */
  at(file: string, offset: number): TypeScript.CompletionInfo | undefined {
    const [site, spot] = [this.#shadow.siteAt(file, offset), this.#shadow.spotAt(file, offset)];
    if (!site && !spot) return undefined;
    const { name, value } = site?.attribute ?? {};
    const [inName, inValue] = [name, value].map((each) => each?.offsets.indexOf(offset) ?? -1) as [number, number];
    const [offers = [], word] =
      (inName >= PREFIX.length ? this.#inName(site!, inName) : inValue >= 0 && this.#inValue(site!, inValue)) || [];
    const { start, end } = word ? spanOf(word) : { start: 0, end: 0 };
    const span = word ? { start, length: end - start } : spot?.span;
    const kind = inName >= 0 ? this.#ts.ScriptElementKind.memberVariableElement : this.#ts.ScriptElementKind.keyword;
    const entries = [
      ...[...new Map(offers.toReversed())].map(([label, sortText]) => ({
        name: label,
        kind,
        sortText,
        replacementSpan: span,
      })),
      ...(spot && inName < 0 && !spot.mapping.isInName ? this.#steps(spot) : []),
    ];
    return {
      isGlobalCompletion: false,
      isMemberCompletion: !word,
      isNewIdentifierLocation: true,
      optionalReplacementSpan: span,
      entries: entries.sort(
        (first, second) => +first.sortText - +second.sortText || first.name.localeCompare(second.name),
      ),
    };
  }
}
