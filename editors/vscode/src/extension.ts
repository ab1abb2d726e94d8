// The plugin in tsserver does nearly all the work. This starts that server for a page, and renames: tsserver's own request
// is never told the new name, and so cannot write `subTitle` in one place and `sub-title` in another.
import * as vscode from 'vscode';
import type { Edit, Renaming } from '../../../packages/check/dist/editor/navigation.js';

const LANGUAGES: readonly string[] = ['html', 'typescript', 'typescriptreact', 'javascript', 'javascriptreact'];
const NAME: RegExp = /^[\p{ID_Start}_$][\p{ID_Continue}$-]*$/u;

function rangeOf({ start, end }: Edit): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

/** Undefined leaves the rename to TypeScript's or HTML's own extension. */
async function ask(
  document: vscode.TextDocument,
  position: vscode.Position,
  newName: string,
): Promise<Renaming | undefined> {
  const values = { file: document.uri, offset: document.offsetAt(position), newName };
  const request = vscode.commands.executeCommand<{ body?: Renaming }>(
    'typescript.tsserverRequest',
    '_bindable-props:rename',
    values,
  );
  // Nobody answers the request unless a project has the checker.
  const body = await request.then(
    (response) => response?.body,
    () => undefined,
  );
  if (body?.refusal) throw new Error(body.refusal);
  return body;
}

const renamer: vscode.RenameProvider = {
  async prepareRename(document, position) {
    const renaming = await ask(document, position, '');
    return renaming && { range: rangeOf(renaming.asked), placeholder: renaming.name };
  },
  async provideRenameEdits(document, position, newName) {
    const renaming = await ask(document, position, newName);
    if (!renaming) return undefined;
    if (!NAME.test(newName)) throw new Error(`Markup cannot use "${newName}". Write a name such as subTitle.`);
    const changes = new vscode.WorkspaceEdit();
    for (const edit of renaming.edits) changes.replace(vscode.Uri.file(edit.file), rangeOf(edit), edit.text);
    return changes;
  },
};

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const selector = LANGUAGES.map((language) => ({ language, scheme: 'file' }));
  context.subscriptions.push(vscode.languages.registerRenameProvider(selector, renamer));
  // By itself, it starts only when a script is opened.
  await vscode.extensions.getExtension('vscode.typescript-language-features')?.activate();
}
