// References and rename, between code and markup.
import type * as TypeScript from 'typescript';
import { isPage, withSlashes } from '#core/project/paths.js';
import type { Shadow } from './shadow.js';
import { findUses, spell, type Use, type Uses } from './uses.js';

type Api = typeof TypeScript;
type Service = TypeScript.LanguageService;
type Requests = Pick<Service, 'findReferences' | 'getReferencesAtPosition' | 'getRenameInfo' | 'findRenameLocations'>;

export interface Edit {
  readonly file: string;
  readonly start: TypeScript.LineAndCharacter;
  readonly end: TypeScript.LineAndCharacter;
  readonly text: string;
}

/** The answer to our own request, which unlike tsserver's is told the new name. */
export interface Renaming {
  readonly name: string;
  readonly refusal: string | undefined;
  /** The use that was asked about. */
  readonly asked: Edit;
  readonly edits: Edit[];
}

function locationOf({ file, span, prefixText, suffixText }: Use): TypeScript.RenameLocation {
  return {
    fileName: withSlashes(file),
    textSpan: span,
    ...(prefixText && { prefixText }),
    ...(suffixText && { suffixText }),
  };
}

export class Navigation {
  readonly #ts: Api;
  readonly #inner: Service;
  readonly #shadow: Shadow;

  constructor(ts: Api, inner: Service, shadow: Shadow) {
    this.#ts = ts;
    this.#inner = inner;
    this.#shadow = shadow;
  }

  #usesAt(file: string, offset: number): Uses | undefined {
    const { ScriptElementKind: Kind } = this.#ts;
    // Markup cannot name a variable, and most requests need not wait for all of it to be read.
    const variables: string[] = [Kind.parameterElement, Kind.localVariableElement, Kind.letElement, Kind.constElement];
    const definitions = isPage(file) ? [] : (this.#inner.getDefinitionAtPosition(file, offset) ?? []);
    const isVariable = definitions.length > 0 && definitions.every(({ kind }) => variables.includes(kind));
    return isVariable ? undefined : findUses(this.#ts, this.#shadow, file, offset);
  }

  #locationsOf(uses: Use[]): TypeScript.RenameLocation[] {
    return uses.filter(({ file }) => this.#shadow.introduce(file)).map(locationOf);
  }

  #findReferences(file: string, offset: number): TypeScript.ReferencedSymbol[] | undefined {
    const own = this.#inner.findReferences(file, offset);
    const uses = this.#usesAt(file, offset);
    if (!uses) return own;
    const known = new Set(
      own?.flatMap(({ references }) => references.map(({ fileName, textSpan }) => `${fileName} ${textSpan.start}`)),
    );
    const references = this.#locationsOf(uses.all)
      .filter(({ fileName, textSpan }) => !known.has(`${fileName} ${textSpan.start}`))
      .map(({ fileName, textSpan }) => ({ fileName, textSpan, isWriteAccess: false }));
    const [first, ...others] = own ?? [];
    if (first) return [{ ...first, references: [...first.references, ...references] }, ...others];
    const { ScriptElementKind: Kind } = this.#ts;
    const named = { name: uses.name, kind: Kind.memberVariableElement, containerKind: Kind.unknown, containerName: '' };
    return [
      {
        definition: { ...locationOf(uses.asked), ...named, displayParts: [{ text: uses.name, kind: 'text' }] },
        references,
      },
    ];
  }

  get requests(): Requests {
    const inner = this.#inner;
    /** The editor puts one text at every place, so it cannot capitalize a name. */
    const isPlain = ({ spelling }: Use): boolean => spelling !== 'capitalized';
    const plainUsesAt = (file: string, offset: number): Uses | undefined => {
      const uses = this.#usesAt(file, offset);
      return uses && isPlain(uses.asked) ? uses : undefined;
    };
    return {
      findReferences: (file, offset) => this.#findReferences(file, offset),
      getReferencesAtPosition: (file, offset) =>
        this.#findReferences(file, offset)?.flatMap(({ references }) => references),
      getRenameInfo: (file, offset, preferences): TypeScript.RenameInfo => {
        const uses = plainUsesAt(file, offset);
        if (!uses) return inner.getRenameInfo(file, offset, preferences);
        const { name, asked, refusal } = uses;
        if (refusal) return { canRename: false, localizedErrorMessage: refusal };
        const kind = this.#ts.ScriptElementKind.memberVariableElement;
        return {
          canRename: true,
          displayName: name,
          fullDisplayName: name,
          kind,
          kindModifiers: '',
          triggerSpan: asked.span,
        };
      },
      findRenameLocations: (file, offset, ...rest): readonly TypeScript.RenameLocation[] | undefined => {
        const uses = plainUsesAt(file, offset);
        if (uses) return this.#locationsOf(uses.all.filter(isPlain));
        return inner.findRenameLocations(file, offset, ...(rest as [boolean, boolean, TypeScript.UserPreferences]));
      },
    };
  }

  /** Undefined if TypeScript's own rename will do. */
  rename(file: string, offset: number, newName: string): Renaming | undefined {
    const uses = this.#usesAt(file, offset);
    if (!uses) return undefined;
    const sources: Map<string, TypeScript.SourceMapSource> = new Map();
    const toEdit = (use: Use): Edit => {
      if (!sources.has(use.file))
        sources.set(use.file, this.#ts.createSourceMapSource(use.file, this.#shadow.textOf(use.file)));
      const placeOf = (at: number): TypeScript.LineAndCharacter =>
        sources.get(use.file)!.getLineAndCharacterOfPosition(at);
      const { start, length } = use.span;
      return { file: use.file, start: placeOf(start), end: placeOf(start + length), text: spell(use, newName) };
    };
    return { name: uses.name, refusal: uses.refusal, asked: toEdit(uses.asked), edits: uses.all.map(toEdit) };
  }
}
