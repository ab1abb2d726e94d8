// What the production build may take from a package's declarations. `sources` is what `readPackage` gives.
import path from 'node:path';
import ts from 'typescript';

/** Returns whether the argument at an offset is for a parameter of the package's own that is declared optional. */
export function optionalArgumentsIn({ checker, files }) {
  const places = new Set();
  const visit = (node) => {
    const declaration =
      (ts.isCallExpression(node) || ts.isNewExpression(node)) && checker.getResolvedSignature(node)?.declaration;
    // A function of the platform may count its arguments.
    if (declaration && !declaration.getSourceFile().fileName.includes('/typescript/lib/')) {
      const hasSpread = node.arguments?.some(ts.isSpreadElement);
      (hasSpread ? [] : (node.arguments ?? [])).forEach((argument, index) => {
        const { questionToken, initializer } = declaration.parameters[index] ?? {};
        if (questionToken || initializer)
          places.add(`${path.resolve(node.getSourceFile().fileName)} ${argument.getStart()}`);
      });
    }
    ts.forEachChild(node, visit);
  };
  files.forEach(visit);
  return (file, offset) => places.has(`${path.resolve(file)} ${offset}`);
}

/** Returns whether a module exports that name as a `const`, whose value can then never change. */
export function constantsIn({ files }) {
  const names = new Set(
    files.flatMap(({ fileName, statements }) =>
      statements
        .filter((each) => ts.isVariableStatement(each) && each.declarationList.flags & ts.NodeFlags.Const)
        .flatMap(({ declarationList }) =>
          declarationList.declarations.map(({ name }) => `${path.resolve(fileName)} ${name.text}`),
        ),
    ),
  );
  return (file, name) => names.has(`${path.resolve(file)} ${name}`);
}
