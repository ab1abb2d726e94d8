// A real tsserver, asked about places that are marked with `|`.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { StreamMessageReader } from 'vscode-jsonrpc/node';
import { root } from '../support/scratch';

export function startTsserver(folder: string, ...flags: string[]) {
  const tsserver = path.join(root, 'node_modules/typescript/lib/tsserver.js');
  const server = spawn(process.execPath, [tsserver, '--disableAutomaticTypingAcquisition', ...flags], { cwd: folder });
  const waiting = new Map<number, (message: any) => void>();
  new StreamMessageReader(server.stdout).listen((message: any) => waiting.get(message.request_seq)?.(message));
  const opened = new Map<string, string>();
  let seq = 0;

  function tell(command: string, values?: object) {
    server.stdin.write(`${JSON.stringify({ seq: ++seq, type: 'request', command, arguments: values })}\n`);
    return seq;
  }
  const ask = (command: string, values?: object) =>
    new Promise<any>((resolve, reject) =>
      waiting.set(tell(command, values), ({ success, body, message }) =>
        success ? resolve(body) : reject(new Error(`${command}: ${message}`)),
      ),
    );
  const textOf = (file: string) =>
    opened.get(path.resolve(folder, file)) ?? fs.readFileSync(path.resolve(folder, file), 'utf8');
  function offsetOf(file: string, marked: string) {
    expect(textOf(file)).toContain(marked.replace('|', ''));
    return textOf(file).indexOf(marked.replace('|', '')) + marked.indexOf('|');
  }

  return {
    ask,
    tell,
    textOf,
    offsetOf,
    /** Opens the file, or changes it without saving. */
    open(name: string, fileContent = textOf(name)) {
      const file = path.resolve(folder, name);
      opened.set(file, fileContent);
      tell('open', { file, fileContent });
    },
    at(file: string, marked: string) {
      const lines = textOf(file).slice(0, offsetOf(file, marked)).split('\n');
      return { file: path.resolve(folder, file), line: lines.length, offset: lines.at(-1)!.length + 1 };
    },
    diagnostics: (file: string): Promise<any[]> => ask('semanticDiagnosticsSync', { file: path.resolve(folder, file) }),
    stop: () => server.kill(),
  };
}

export type Tsserver = ReturnType<typeof startTsserver>;

/** Lines and columns count from 1, as in tsserver's answers. */
export function applyEdits(text: string, edits: { start: any; end: any; newText: string }[]) {
  const offsetOf = ({ line, offset }: any) =>
    text
      .split('\n')
      .slice(0, line - 1)
      .reduce((sum, each) => sum + each.length + 1, offset - 1);
  return edits
    .toSorted((first, second) => offsetOf(second.start) - offsetOf(first.start))
    .reduce(
      (result, { start, end, newText }) => result.slice(0, offsetOf(start)) + newText + result.slice(offsetOf(end)),
      text,
    );
}
