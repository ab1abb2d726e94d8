// A page as a content mapper gives it to TypeScript 7.1. There, a mistake can only show as a diagnostic of the code.
import { ERROR_CODES } from '#core/findings/codes.js';
import { isExcused } from '#core/findings/excuses.js';
import type { Check, Oracle } from '#core/rules/markup/output.js';
import { RULES } from '#core/rules/markup/writer.js';
import type { VirtualFile } from '#core/checking/virtual-file.js';

type Segment = [
  virtualStart: number,
  virtualLength: number,
  start: number,
  length: number,
  kind: number,
  features: number,
];
type Directive = [
  start: number,
  length: number,
  virtualStart: number,
  virtualEnd: number,
  policy: number,
  message?: number,
];

export interface Transformed {
  text: string;
  extension: '.ts';
  mappings: Segment[];
  diagnosticDirectives: {
    unusedExpectDirectiveDiagnostics: { code: number; messageText: string }[];
    directives: Directive[];
  };
}

const [VERBATIM, ATOM] = [0, 1];
const [IGNORE, EXPECT] = [0, 1];
/** What an editor may ask of a mapped name. Rename is left out, since it would miss `saveCommand` for `save`. */
const [HOVER, COMPLETION, DEFINITION, TYPE_DEFINITION, REFERENCES] = [1, 4, 8, 16, 64];

/** A bundler gives the text of an HTML file that is imported. */
const DEFAULT_EXPORT: string = 'declare const __bpText: string;\nexport default __bpText;\n';

/** A binding cannot call a method. */
const WITHOUT_METHODS: string =
  'type __bpReadable<Owner> = { [Key in keyof Owner as Owner[Key] extends Function ? (0 extends 1 & Owner[Key] ? Key : never) : Key]: Owner[Key] };\n';

/** A mapper runs before any type is known. */
const BLIND: Oracle = { nameOf: () => undefined, membersOf: () => [], traitsOf: () => undefined };

function conditionOf({ when }: Check): string {
  return `${RULES}.All<[${when.map((each) => (typeof each === 'string' ? each : `${RULES}.Not<${each.not}>`)).join(', ')}]>`;
}

/** For an HTML file that has nothing to check. */
export const EMPTY: Transformed = {
  text: DEFAULT_EXPORT,
  extension: '.ts',
  mappings: [],
  diagnosticDirectives: { unusedExpectDirectiveDiagnostics: [], directives: [] },
};

/** Returns the page's code, with the places that an editor can ask about. Each question may need a place of its own. */
function mapNames(page: VirtualFile, declarations: string, commands: ReadonlySet<string>): [string, Segment[]] {
  const { generated, base } = page.units[0]!;
  let text = page.text + declarations + DEFAULT_EXPORT + WITHOUT_METHODS;
  const added: Segment[] = [];
  const segments = generated.mappings.map(
    ({ generated: at, length, original, originalLength, owner }, index): Segment => {
      const name = page.text.slice(base + at, base + at + length);
      const add = (before: string, member: string, kind: number, feature: number): void => {
        text += before;
        added.push([text.length, member.length, original, length, kind, feature]);
        text += `${member || '$'};\n`;
      };
      let features = HOVER | COMPLETION | DEFINITION | TYPE_DEFINITION | REFERENCES;
      if (owner) {
        add(
          `let __bpOffers${index}: __bpReadable<${owner}>, __bpOffered${index}: typeof __bpOffers${index}.`,
          name,
          VERBATIM,
          COMPLETION,
        );
        features &= ~COMPLETION;
      }
      // A command is declared in generated code, and the user wants its method.
      if (owner && commands.has(name)) {
        add(`let __bpMethod${index}: ${owner}.`, name.slice(0, -'Command'.length), ATOM, DEFINITION);
        features &= ~DEFINITION;
      }
      return [
        base + at,
        length,
        original,
        originalLength ?? length,
        originalLength === undefined ? VERBATIM : ATOM,
        features,
      ];
    },
  );
  return [text, [...segments, ...added]];
}

/**
 * `declarations` is code that the page needs, and whose errors are not the user's. `commands` are the names that only
 * `@relayCommand` makes in the project.
 */
export function transformPage(page: VirtualFile, declarations: string, commands: ReadonlySet<string>): Transformed {
  const { generated } = page.units[0]!;
  const [mapped, mappings] = mapNames(page, declarations, commands);
  let text = mapped;
  const directives: Directive[] = [[0, 0, 0, text.length, IGNORE]];
  const messages: Transformed['diagnosticDirectives']['unusedExpectDirectiveDiagnostics'] = [];

  generated.checks.forEach((check, index): void => {
    const { code, span, access } = check;
    const number = (ERROR_CODES as readonly string[]).indexOf(code) + 1;
    const message = number && !isExcused(check, generated.excuses) && check.explain(BLIND);
    if (!message) return;
    const start = text.length;
    const name = `__bpCheck${index}`;
    if (access && page.original.slice(span.start, span.end) === access.key) {
      // TypeScript knows the type's name and the nearest member, so it says this one itself.
      text += `declare let ${name}: ${RULES}.If<${conditionOf(check)}, ${access.owner}, any>; export type ${name}Access = typeof ${name}.`;
      directives.push([0, 0, start, text.length, IGNORE]);
      mappings.push([text.length, access.key.length, span.start, access.key.length, VERBATIM, 0]);
      text += `${access.key};\n`;
      return;
    }
    // This is an error unless there is a mistake. So the mistake shows as an expected error that has not come.
    text += `export const ${name}: ${conditionOf(check)} = true;\n`;
    directives.push([span.start, span.end - span.start, start, text.length, EXPECT, messages.length]);
    messages.push({ code: number, messageText: `${message} [${code}]` });
  });
  return {
    text,
    extension: '.ts',
    mappings,
    diagnosticDirectives: { unusedExpectDirectiveDiagnostics: messages, directives },
  };
}
