// What a module augmentation can say of a class.
import type { NodePath, types as t } from '@babel/core';
import type { ClassModel } from '@bindable-props/babel-plugin/tools';
import { declaredNames, nameOf, withoutExport, type ModuleScope } from '../module-scope.js';

/** The exported names that lead to a declaration, through any namespaces. Undefined if there are none. */
export function exportPath(path: NodePath, scope: ModuleScope): string[] | undefined {
  const [name] = declaredNames(path.node);
  const statement = path.parentPath!.isExportDeclaration() ? path.parentPath : path;
  if (!name) return undefined;
  if (statement.parent.type === 'Program') {
    const exported = scope.exports.get(name) ?? 'default';
    return exported === 'default' ? undefined : [exported];
  }
  // In `namespace A.B {}`, B is the body of A.
  const isDotted = path.parent.type === 'TSModuleDeclaration';
  if (!isDotted && (statement === path || statement.parent.type !== 'TSModuleBlock')) return undefined;
  const outer = exportPath(isDotted ? path.parentPath! : statement.parentPath!.parentPath!, scope);
  return outer && [...outer, name];
}

export function whyUnreachable({ path }: ClassModel, scope: ModuleScope): string {
  const { node, parent } = path;
  if (node.type === 'ClassExpression') return 'it is a class expression';
  const isDefault = parent.type === 'ExportDefaultDeclaration' || scope.exports.get(node.id!.name) === 'default';
  return isDefault ? 'it is a default export' : 'it is not exported by name';
}

export function typeParametersOf({ path }: ClassModel, isTypeScript: boolean): string[] {
  const { typeParameters, decorators } = path.node;
  if (isTypeScript)
    return typeParameters?.type === 'TSTypeParameterDeclaration' ? typeParameters.params.map(({ name }) => name) : [];
  const holders: (t.Node | undefined)[] = [
    path.parentPath.isExportDeclaration() ? path.parent : undefined,
    path.node,
    decorators?.[0],
  ];
  const comment = holders.flatMap((node) => node?.leadingComments ?? []).at(-1);
  const tags = comment?.value.matchAll(/@template\s+(?:\{.*\}\s*)?(?:const\s+)?\[?([\w$]+(?:\s*,\s*[\w$]+)*)/g) ?? [];
  return [...tags].flatMap(([, names]) => names!.split(/\s*,\s*/));
}

/** The members that an interface or a namespace beside the class gives it. */
function mergedNames({ path }: ClassModel, isStatic: boolean): (string | undefined)[] {
  const { container } = path.parentPath.isExportDeclaration() ? path.parentPath : path;
  const siblings = Array.isArray(container) ? (container as t.Node[]).map(withoutExport) : [];
  return siblings
    .filter((node) => declaredNames(node)[0] === path.node.id?.name)
    .flatMap((node) => {
      if (!isStatic && node.type === 'TSInterfaceDeclaration') {
        return node.body.body.map((member) => ('key' in member ? nameOf(member.key) : undefined));
      }
      const body: t.Node | null | undefined = isStatic && node.type === 'TSModuleDeclaration' ? node.body : undefined;
      return body?.type === 'TSModuleBlock' ? body.body.map(withoutExport).flatMap(declaredNames) : [];
    });
}

/** Whether tsc sees this member already, so that declaring it again would be an error. */
export function isWritten(owner: ClassModel, name: string, isStatic: boolean, isTypeScript: boolean): boolean {
  // Only in JavaScript does `this.name = …` declare a member.
  const isDeclaration = (node: t.Node): boolean => !isTypeScript || node.type !== 'MemberExpression';
  return (
    owner.members.some(
      (member) => member.name === name && member.isStatic === isStatic && isDeclaration(member.node),
    ) || mergedNames(owner, isStatic).includes(name)
  );
}
