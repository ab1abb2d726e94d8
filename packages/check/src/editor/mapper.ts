// The content mapper. TypeScript 7.1 starts it as a process, and speaks JSON-RPC with it.
import type { PluginOptions } from '@bindable-props/babel-plugin/tools';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { MappedProject } from './mapped-project.js';

interface Request {
  projectHandle: string;
}

const projects: Map<string, MappedProject> = new Map();
const connection = createMessageConnection(process.stdin, process.stdout);

connection.onRequest('initialize', () => ({ positionEncoding: 'utf-16', diagnosticSource: 'bindable-props' }));
connection.onRequest('openProject', (request: Request & { configFileName: string; options?: PluginOptions | null }) => {
  const project = new MappedProject(request.configFileName, request.options ?? {});
  projects.set(request.projectHandle, project);
  return { configIdentity: project.identity, watchedFiles: project.watchedFiles };
});
connection.onRequest('closeProject', ({ projectHandle }: Request) => (projects.delete(projectHandle), null));
connection.onRequest(
  'transform',
  ({ projectHandle, fileName, content }: Request & { fileName: string; content: string }) =>
    projects.get(projectHandle)!.transform(fileName, content),
);
connection.listen();
