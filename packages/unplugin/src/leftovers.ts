// A bundler passes a decorator through, or makes a call of it. Either way the bundle would fail only when it is loaded.
import babel, { type BabelFile, type NodePath, type types as t } from '@babel/core';
import { DECORATOR_WORD, DECORATORS, withEitherDialect, type Settings } from '@bindable-props/babel-plugin/tools';

/** The part of a Rollup plugin's context that the check needs. */
export interface ModuleGraph {
  getModuleIds(): Iterable<string>;
  getModuleInfo(id: string): { code: string | null; importers: readonly string[] } | null;
  resolve(specifier: string, importer: string): Promise<{ id: string } | null>;
}

function parse(code: string, id: string): NodePath<t.Program> | undefined {
  let program: NodePath<t.Program> | undefined;
  const keep = { visitor: {}, pre: (file: BabelFile): void => void (program = file.path) };
  const filename = id.split('?')[0]!;
  const options = { filename, plugins: [keep], code: false, configFile: false, babelrc: false };
  try {
    withEitherDialect(filename, (parserOpts) => babel.transformSync(code, { ...options, parserOpts }));
  } catch {
    // What Babel cannot read is the bundler's to judge.
  }
  return program;
}

const nameOf = (node: t.Node): string | undefined => (node as t.Identifier).name ?? (node as t.StringLiteral).value;

/** What a module does with the decorators that its imports offer: passes them on under some names, or uses one. */
async function inspect(
  program: NodePath<t.Program>,
  offeredBy: (specifier: string) => Promise<readonly string[]>,
): Promise<{ exported: string[]; used?: [name: string, specifier: string] }> {
  const exported: string[] = [];
  for (const statement of program.node.body) {
    const specifier = (statement as t.ImportDeclaration).source?.value;
    const offered = specifier ? await offeredBy(specifier) : [];
    if (statement.type === 'ExportAllDeclaration') exported.push(...offered);
    for (const each of offered.length
      ? ((statement as t.ImportDeclaration | t.ExportNamedDeclaration).specifiers ?? [])
      : []) {
      if (each.type === 'ExportSpecifier' && offered.includes(nameOf(each.local)!))
        exported.push(nameOf(each.exported)!);
      if (each.type !== 'ImportSpecifier' && each.type !== 'ImportNamespaceSpecifier') continue;
      for (const { parent } of program.scope.getBinding(each.local.name)?.referencePaths ?? []) {
        const name =
          each.type === 'ImportSpecifier'
            ? nameOf(each.imported)
            : parent.type === 'MemberExpression' && nameOf(parent.property);
        if (!name || !offered.includes(name)) continue;
        if (parent.type === 'ExportSpecifier') exported.push(nameOf(parent.exported)!);
        // Vue lists a script's imports for its template, which is no use of them.
        else if (parent.type !== 'ReturnStatement' && parent.type !== 'ObjectProperty')
          return { exported, used: [name, specifier!] };
      }
    }
  }
  return { exported };
}

/** Throws if a module still uses one of our decorators, also through modules that re-export it. */
export async function checkBundle(graph: ModuleGraph, settings: Settings): Promise<void> {
  /** By module, the names under which it exports decorators. */
  const offers: Map<string, string[]> = new Map();
  const codeOf = (id: string): string => graph.getModuleInfo(id)?.code ?? '';
  const mentions = (id: string, names: readonly string[]): boolean =>
    /export\s*\*/.test(codeOf(id)) || names.some((name) => codeOf(id).includes(name));
  const importsSource = (id: string): boolean =>
    [...codeOf(id).matchAll(/\bfrom\s*['"]([^'"\n]+)/g)].some(([, specifier]) => settings.isSource(specifier!, id));

  const queue = [...graph.getModuleIds()].filter(
    (id) => (DECORATOR_WORD.test(codeOf(id)) || mentions(id, [])) && importsSource(id),
  );
  const problems: Map<string, string> = new Map();
  for (const id of queue) {
    const program = parse(codeOf(id), id);
    if (!program) continue;
    const offeredBy = async (specifier: string): Promise<readonly string[]> =>
      settings.isSource(specifier, id)
        ? DECORATORS
        : (offers.size && offers.get((await graph.resolve(specifier, id))?.id ?? '')) || [];
    const { exported, used } = await inspect(program, offeredBy);
    if (used) {
      const fix = settings.isSource(used[1], id)
        ? 'Change include or exclude, so that the plugin gets the file. In a component, import it in the block that uses it.'
        : `Import it from "@bindable-props/runtime", or list "${used[1]}" in importSources and keep the decorator's own name.`;
      problems.set(
        id,
        `${id.split('?')[0]}: @${used[0]} was not compiled, and would fail at run time. ${fix} [not-compiled]`,
      );
    }
    if (new Set(exported).size <= (offers.get(id)?.length ?? 0)) continue;
    offers.set(id, [...new Set(exported)]);
    queue.push(...graph.getModuleInfo(id)!.importers.filter((each) => mentions(each, exported)));
  }
  if (problems.size) throw Object.assign(new Error([...problems.values()].join('\n')), { code: 'not-compiled' });
}
