// The content mapper. TypeScript 7.1 starts it as a process, and speaks JSON-RPC with it.
import type { PluginOptions } from '@bindable-props/babel-plugin/tools';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import type { MappedProject } from './mapped-project.js';

interface Request {
  projectHandle: string;
}

const projects: Map<string, MappedProject> = new Map();
const connection = createMessageConnection(process.stdin, process.stdout);

connection.onRequest('initialize', () => ({ positionEncoding: 'utf-16', diagnosticSource: 'bindable-props' }));
connection.onRequest(
  'openProject',
  async (request: Request & { configFileName: string; options?: PluginOptions | null }) => {
    // Loading Babel takes long, and TypeScript gives up on a mapper that is slow to answer `initialize`.
    const { MappedProject } = await import('./mapped-project.js');
    const project = new MappedProject(request.configFileName, request.options ?? {});
    projects.set(request.projectHandle, project);
    return { configIdentity: project.identity, watchedFiles: project.watchedFiles };
  },
);
connection.onRequest('closeProject', ({ projectHandle }: Request) => (projects.delete(projectHandle), null));
connection.onRequest(
  'transform',
  ({ projectHandle, fileName, content }: Request & { fileName: string; content: string }) =>
    projects.get(projectHandle)!.transform(fileName, content),
);
connection.listen();
