// It runs inside VS Code, on the project that `create` makes, and writes its answers to the file that ANSWERS names.
const fs = require('node:fs');
const path = require('node:path');
const vscode = require('vscode');

const ask = (name, ...values) => vscode.commands.executeCommand(`vscode.execute${name}`, ...values);

async function open(name) {
  const document = await vscode.workspace.openTextDocument(
    vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name),
  );
  const editor = await vscode.window.showTextDocument(document, { preview: false });
  /** The position of the `|`. */
  const at = (marked) => document.positionAt(document.getText().indexOf(marked.replace('|', '')) + marked.indexOf('|'));
  const replace = (before, after) =>
    editor.edit((edit) => edit.replace(new vscode.Range(at(`|${before}`), at(`${before}|`)), after));
  return { document, uri: document.uri, at, replace };
}

async function findingsIn(uri) {
  for (let tries = 0; tries < 300; tries++) {
    const found = vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'bindable-props');
    if (found.length) return found;
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
  return [];
}

async function tryFile(name, right, wrong, marked) {
  const { uri, at, replace } = await open(name);
  await replace(right, wrong);
  const [finding] = await findingsIn(uri);
  const fixes = finding ? await ask('CodeActionProvider', uri, finding.range) : [];
  await replace(wrong, right);
  const filesOf = (places) =>
    [...new Set(places.map((each) => path.basename((each.targetUri ?? each.uri).path)))].sort();
  return {
    finding: finding?.message,
    fixes: fixes.map(({ title }) => title),
    offers: (await ask('CompletionItemProvider', uri, at(marked))).items.map(({ label }) => label.label ?? label),
    hover: (await ask('HoverProvider', uri, at(marked)))
      .flatMap(({ contents }) => contents.map(({ value }) => value))
      .join(),
    definitions: filesOf(await ask('DefinitionProvider', uri, at(marked))),
    references: filesOf(await ask('ReferenceProvider', uri, at(marked))),
  };
}

async function tryAll() {
  const page = await tryFile('index.html', '"total,', '"totl,', '"to|tal,');
  const { document, uri, at } = await open('index.html');
  const template = await tryFile('src/stepper.ts', 'text="value"', 'text="valeu"', 'text="va|lue"');
  const renaming = await ask('DocumentRenameProvider', uri, at('stepper bind:va|lue'), 'ticketCount');
  const renamed = renaming
    .entries()
    .flatMap(([file, edits]) => edits.map(({ newText }) => `${path.basename(file.path)} ${newText}`));

  // The scene of the manual's picture.
  await vscode.commands.executeCommand('workbench.action.closeSidebar');
  await vscode.commands.executeCommand('workbench.action.closeAuxiliaryBar');
  await vscode.commands.executeCommand('workbench.action.moveEditorToBelowGroup');
  await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
  await open('index.html').then(({ replace: change }) => change('"total,', '"totl,'));
  await findingsIn(uri);
  vscode.window.activeTextEditor.selection = new vscode.Selection(at('"to|tl'), at('"to|tl'));
  vscode.window.activeTextEditor.revealRange(
    new vscode.Range(at('|<main>'), at('</main>|')),
    vscode.TextEditorRevealType.InCenter,
  );
  await vscode.commands.executeCommand('editor.action.showHover');
  return { page, template, renamed: [...new Set(renamed)].sort() };
}

exports.activate = async () => {
  const answers = await tryAll().catch((error) => ({ error: error.stack }));
  fs.writeFileSync(process.env.ANSWERS, JSON.stringify(answers));
};
