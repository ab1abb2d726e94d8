// Where the text of a control's `static template` stands in its file. Tools need that; the compiler does not.
import type { NodePath, types as t } from '@babel/core';
import { isIdentifier, isWrapper, keyName, unwrap } from '../ast.js';
import type { ClassModel } from '../model.js';

/** `escaped` is the source between quotes, `raw` has no escapes, and a `hole` is code whose text the file does not show. */
export interface TextPiece {
  kind: 'escaped' | 'raw' | 'hole';
  start: number;
  end: number;
}

/** Constants that repeat each other could make a text of any length. */
const MOST_CONSTANTS: number = 200;

function piecesOf(path: NodePath, budget: { constants: number }, kind: TextPiece['kind'] = 'escaped'): TextPiece[] {
  const { node } = path;
  const inner = (key: string): TextPiece[] => piecesOf(path.get(key) as NodePath, budget);
  if (isWrapper(node)) return inner('expression');
  if (node.type === 'StringLiteral') return [{ kind, start: node.start! + 1, end: node.end! - 1 }];
  if (node.type === 'BinaryExpression' && node.operator === '+') return [...inner('left'), ...inner('right')];
  if (node.type === 'TemplateLiteral') {
    return node.quasis.flatMap(({ start, end }, index) => [
      ...(index ? inner(`expressions.${index - 1}`) : []),
      { kind, start: start!, end: end! },
    ]);
  }
  if (node.type === 'TaggedTemplateExpression') {
    const { tag } = node;
    const isRaw = tag.type === 'MemberExpression' && isIdentifier(tag.object, 'String');
    return piecesOf(path.get('quasi') as NodePath, budget, isRaw ? 'raw' : 'escaped');
  }
  const binding = node.type === 'Identifier' ? path.scope.getBinding(node.name) : undefined;
  const declared = binding?.constant ? binding.path : undefined;
  if (declared?.isVariableDeclarator() && declared.node.id.type === 'Identifier' && declared.node.init) {
    const pieces = budget.constants-- > 0 ? piecesOf(declared.get('init') as NodePath, budget) : [];
    if (pieces.some((piece) => piece.kind !== 'hole')) return pieces;
  }
  return [{ kind: 'hole', start: node.start!, end: node.end! }];
}

function valueOf(member: NodePath): NodePath | undefined {
  if (member.isClassProperty()) return member.get('value') as NodePath;
  const [statement, ...others] = (member as NodePath<t.ClassMethod>).get('body').get('body');
  return statement?.isReturnStatement() && !others.length ? (statement.get('argument') as NodePath) : undefined;
}

/** The module whose text this is, if the file imports it with `?raw` or `with { type: 'text' }`. */
function importedText(path: NodePath): string | undefined {
  const node = unwrap(path.node);
  const declared = node.type === 'Identifier' ? path.scope.getBinding(node.name)?.path : undefined;
  if (!declared?.isImportDefaultSpecifier()) return undefined;
  const { source, attributes } = declared.parent as t.ImportDeclaration;
  const isText = attributes?.some(({ key, value }) => keyName(key, false) === 'type' && value.value === 'text');
  return isText || source.value.endsWith('?raw') ? source.value : undefined;
}

export interface Template {
  /** Where the member's name stands. */
  at: number;
  /** Undefined if the file shows none of the text. */
  pieces: TextPiece[] | undefined;
  /** The specifier of the file that has the text. */
  imported?: string | undefined;
}

/** Undefined if the class gives no template. */
export function templateOf({ path }: ClassModel): Template | undefined {
  const member = path
    .get('body')
    .get('body')
    .find(({ node }) => {
      const hasValue =
        node.type === 'ClassProperty' ? !!node.value : node.type === 'ClassMethod' && node.kind === 'get';
      const { key, computed, static: isStatic } = node as t.ClassProperty;
      return hasValue && isStatic && keyName(key, computed) === 'template';
    });
  if (!member) return undefined;
  const value = valueOf(member);
  const pieces = value?.node ? piecesOf(value, { constants: MOST_CONSTANTS }) : [];
  const at = (member.node as t.ClassProperty).key.start!;
  if (pieces.some(({ kind }) => kind !== 'hole')) return { at, pieces };
  return { at, pieces: undefined, imported: value?.node ? importedText(value) : undefined };
}
