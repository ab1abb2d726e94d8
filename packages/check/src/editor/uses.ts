// Every place where a name is written: in code, in markup, and as a part of the names that are made from it.
import path from 'node:path';
import { hookName, stemOf } from '@bindable-props/babel-plugin/tools';
import { kebabCase } from '@bindable-props/dom/markup';
import type * as TypeScript from 'typescript';
import type { Span } from '#core/findings/finding.js';
import type { ClassFacts } from '#core/model/facts.js';
import { camelCase } from '#core/rules/markup/elements.js';
import { findNode } from '#core/typescript/version-6.js';
import type { Shadow } from './shadow.js';

type Api = typeof TypeScript;
type Position = [name: string, offset: number];

/** `subTitle` is capitalized in `SubTitleProperty`, and is `sub-title` in an attribute's name. */
const SPELLINGS = { same: (name: string): string => name, capitalized: stemOf, kebab: kebabCase };

export interface Use {
  readonly file: string;
  /** Only the name itself, so the `save` of `saveCommand`. */
  readonly span: TypeScript.TextSpan;
  readonly spelling: keyof typeof SPELLINGS;
  /** Whether TypeScript does not know by itself that this is a use. */
  readonly isOurs: boolean;
  readonly prefixText?: string | undefined;
  readonly suffixText?: string | undefined;
}

export interface Uses {
  readonly name: string;
  readonly all: Use[];
  /** The one that was asked about. */
  readonly asked: Use;
  /** Why it cannot be renamed. */
  readonly refusal: string | undefined;
}

const COMMAND: string = 'Command';
/** The statics of a control whose texts name its properties. */
const NAMING_STATICS: readonly string[] = ['formProperty', 'reflectedProperties'];

/** The text that takes the place of a use. */
export function spell({ spelling, prefixText = '', suffixText = '' }: Use, newName: string): string {
  return prefixText + SPELLINGS[spelling](camelCase(newName)) + suffixText;
}

class Search {
  readonly found: Map<string, Use> = new Map();
  readonly #ts: Api;
  readonly #shadow: Shadow;
  readonly #program: TypeScript.Program;

  constructor(ts: Api, shadow: Shadow) {
    this.#ts = ts;
    this.#shadow = shadow;
    this.#program = shadow.service.getProgram()!;
  }

  nodeAt([name, offset]: Position): TypeScript.Node | undefined {
    const source = this.#program.getSourceFile(name);
    return source && findNode(this.#ts, source, offset);
  }

  /** If the position is that of a member's name, its class. */
  #ownerAt(position: Position): [TypeScript.ClassLikeDeclaration, ClassFacts] | undefined {
    const node = this.nodeAt(position);
    const member = node?.parent;
    if (!member || !this.#ts.isClassElement(member) || member.name !== node || !this.#ts.isClassLike(member.parent))
      return undefined;
    const { file, span } = this.#shadow.toWritten(position[0], { start: member.parent.end - 1, length: 1 }) ?? {};
    const facts = this.#shadow.overlay.survey.sources
      .get(file!)
      ?.classes.find(({ bodyEnd }) => bodyEnd === span!.start);
    return facts && [member.parent, facts];
  }

  #memberOf(owner: TypeScript.ClassLikeDeclaration, name: string): Position | undefined {
    const found = owner.members.find((each) => each.name?.getText() === name);
    return found && [owner.getSourceFile().fileName, found.name!.getStart()];
  }

  /** A command's name is its method's, so the search begins there. */
  findRoot(position: Position): Position {
    for (const { fileName, textSpan, name } of this.#shadow.service.getDefinitionAtPosition(...position) ?? []) {
      const [owner, facts] = this.#ownerAt([fileName, textSpan.start]) ?? [];
      const method = facts?.commands.includes(name) && this.#memberOf(owner!, name.slice(0, -COMMAND.length));
      if (method) return method;
    }
    return position;
  }

  #add(use: Use): void {
    const key = `${use.file} ${use.span.start}`;
    if (!this.found.has(key)) this.found.set(key, use);
  }

  /** Adds the uses of a symbol, whose name has the one that is sought between two other parts. Returns their positions. */
  addUses(
    position: Position | undefined,
    before: string = '',
    after: string = '',
    spelling: Use['spelling'] = 'same',
  ): Position[] {
    const preferences = { providePrefixAndSuffixTextForRename: true };
    const locations =
      (position && this.#shadow.service.findRenameLocations(...position, false, false, preferences)) ?? [];
    for (const { fileName, textSpan, prefixText, suffixText } of locations) {
      const { file, span, mapping } = this.#shadow.toWritten(fileName, textSpan) ?? {};
      if (!file || !span) continue;
      // The attribute of an attached property is the one that lacks a part of its member's name.
      const isAttached = mapping?.isInName && this.#shadow.textOf(file)[span.start - 1] === '.';
      const part = { start: span.start + before.length, length: span.length - before.length - after.length };
      // In `const { saveCommand } = model` the variable keeps its name.
      const isShorthand = !!(prefixText ?? suffixText) && !!after;
      if (isAttached || (isShorthand && prefixText)) continue;
      const affixes = isShorthand
        ? { suffixText: after + suffixText!.slice(0, -after.length) }
        : { prefixText, suffixText };
      this.#add({
        file,
        span: part,
        spelling: mapping?.isInName ? 'kebab' : spelling,
        isOurs: !!mapping || !!after,
        ...affixes,
      });
    }
    return locations.map(({ fileName, textSpan }) => [fileName, textSpan.start]);
  }

  #addQuoted(file: string, { start, end }: Span, name: string): void {
    const at = this.#shadow.textOf(file).slice(start, end).indexOf(name);
    if (at >= 0) this.#add({ file, span: { start: start + at, length: name.length }, spelling: 'same', isOurs: true });
  }

  #addNamingStatics({ file, bodyEnd }: ClassFacts, name: string): void {
    const ts = this.#ts;
    const end = this.#shadow.toVirtual(file, bodyEnd);
    const owner = end && this.nodeAt(end);
    const values = (owner && ts.isClassLike(owner) ? owner.members : []).flatMap((each) =>
      ts.isPropertyDeclaration(each) && NAMING_STATICS.includes(each.name.getText()) ? (each.initializer ?? []) : [],
    );
    const visit = (node: TypeScript.Node): void => {
      if (!ts.isStringLiteralLike(node) || node.text !== name) return ts.forEachChild(node, visit);
      const { span } = this.#shadow.toWritten(end![0], { start: node.getStart(), length: node.getWidth() })!;
      this.#addQuoted(file, { start: span.start, end: span.start + span.length }, name);
    };
    values.forEach(visit);
  }

  /** If a member is declared at the position, this adds what the plugin makes of its name, and what names it in quotes. */
  addRelatives(position: Position, name: string): void {
    const [owner, facts] = this.#ownerAt(position) ?? [];
    if (!owner || !facts) return;
    const family = this.#shadow.overlay.survey.familyOf(facts).filter(({ published }) => !published);
    if (facts.commands.includes(name + COMMAND)) this.addUses(this.#memberOf(owner, name + COMMAND), '', COMMAND);
    for (const { file, triggers } of family)
      for (const trigger of triggers) if (trigger.name === name) this.#addQuoted(file, trigger.span, name);
    if (!facts.properties.some((each) => each.name === name)) return;

    this.addUses(this.#memberOf(owner, `${stemOf(name)}Property`), '', 'Property', 'capitalized');
    for (const relative of family) {
      this.#addNamingStatics(relative, name);
      for (const hook of relative.hooks) {
        const isOwn = (['propertyChanged', 'propertyChanging'] as const).some(
          (each) => hookName(name, each) === hook.name,
        );
        const ending = hook.name.slice(`on${stemOf(name)}`.length);
        if (isOwn) this.addUses(this.#shadow.toVirtual(relative.file, hook.span.start), 'on', ending, 'capitalized');
      }
    }
  }
}

/** Undefined if no name is there, or if TypeScript knows all its uses by itself. */
export function findUses(ts: Api, shadow: Shadow, file: string, offset: number): Uses | undefined {
  shadow.open(path.normalize(file), true);
  const start = shadow.toVirtual(file, offset);
  const search = new Search(ts, shadow);
  if (!start || !search.nodeAt(start)) return undefined;
  const root = search.findRoot(start);
  const positions = search.addUses(root);
  const name = positions[0] && (search.nodeAt(positions[0]) as Partial<TypeScript.Identifier>).text;
  if (!name) return undefined;
  for (const position of positions) search.addRelatives(position, name);

  const all = [...search.found.values()];
  // The offset may be in the rest of the word, as in the `Command` of `saveCommand`.
  const isInWord = ({ file: other, span }: Use): boolean =>
    other === path.normalize(file) &&
    span.start <= offset &&
    /^[\w$]*$/.test(shadow.textOf(file).slice(span.start + span.length, offset));
  const asked = all.find(isInWord);
  if (!asked || !all.some(({ isOurs }) => isOurs)) return undefined;
  const info = shadow.service.getRenameInfo(...root, {});
  const [broken] = [...shadow.halfTyped].map(
    (each) => `${path.basename(each)} has a syntax error, so its uses cannot be found. Correct that first.`,
  );
  return { name, all, asked, refusal: info.canRename ? broken : info.localizedErrorMessage };
}
