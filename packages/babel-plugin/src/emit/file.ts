import type { FileModel } from '../model.js';
import { Builder, type Toolkit } from './builder.js';
import { emitClass } from './class.js';
import { ClassContext, type FileContext } from './context.js';
import { NamePool } from './name-pool.js';
import { rewriteOwnWrites } from './own-writes.js';
import { RuntimeImports } from './runtime-imports.js';

/** Changes the file's nodes in place, which is much faster than going through paths. */
export function emitFile(toolkit: Toolkit, file: FileModel): void {
  const build = new Builder(toolkit, file.isTypeScript);
  const names = new NamePool(file.program.node);
  const shared: FileContext = { build, file, names, imports: new RuntimeImports(build, file, names) };
  const contexts = file.classes.map((owner) => new ClassContext(shared, owner));

  // These need paths, which are only right until the first member has moved.
  contexts.forEach(rewriteOwnWrites);
  contexts.forEach(emitClass);
  shared.imports.finish();
  // Other plugins go by the scope: TypeScript's would drop an import that it sees no reference to.
  file.program.scope.crawl();
}
