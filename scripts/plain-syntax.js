// Rewrites syntax that V8 runs slowly until it has optimised a function: in a run of seconds it never gets to most.
// `for…of` and `[a, b] = …` go through the iterator protocol, so where the subject is an array they index it instead.
import ts from 'typescript';

const { factory } = ts;

function constant(name, value) {
  return factory.createVariableDeclaration(name, undefined, undefined, value);
}

class Rewriter {
  constructor(checker, context) {
    this.checker = checker;
    this.context = context;
  }

  isArray(node) {
    const type = this.checker.getTypeAtLocation(node);
    return (type.isUnion() ? type.types : [type]).every(
      (each) => this.checker.isArrayType(each) || this.checker.isTupleType(each),
    );
  }

  visit = (node) => {
    const visited = ts.visitEachChild(node, this.visit, this.context);
    if (ts.isForOfStatement(node) && !node.awaitModifier && this.isArray(node.expression)) return this.loop(visited);
    if (ts.isArrayBindingPattern(node) && this.isArray(node)) return this.pattern(visited);
    if (ts.isVariableDeclaration(node)) return this.pairs(node, visited);
    if (ts.isObjectLiteralExpression(node) && node.properties.some(ts.isSpreadAssignment)) return this.spread(visited);
    return visited;
  };

  /** On Node 20, `{ ...a, b }` makes a new hidden class each time, and `Object.assign` does not. */
  spread(node) {
    const parts = [];
    for (const property of node.properties) {
      if (ts.isSpreadAssignment(property)) parts.push(property.expression);
      else if (Array.isArray(parts.at(-1))) parts.at(-1).push(property);
      else parts.push([property]);
    }
    if (!Array.isArray(parts[0])) parts.unshift([]);
    return factory.createCallExpression(
      factory.createIdentifier('Object.assign'),
      undefined,
      parts.map((part) => (Array.isArray(part) ? factory.createObjectLiteralExpression(part) : part)),
    );
  }

  /** Like the iterator, it meets the elements that are added on the way. */
  loop({ initializer, expression, statement }) {
    const [array, index] = [factory.createUniqueName('array'), factory.createUniqueName('index')];
    const element = constant(initializer.declarations[0].name, factory.createElementAccessExpression(array, index));
    return factory.createForStatement(
      factory.createVariableDeclarationList(
        [constant(array, expression), constant(index, factory.createNumericLiteral(0))],
        ts.NodeFlags.Let,
      ),
      factory.createLessThan(index, factory.createPropertyAccessExpression(array, 'length')),
      factory.createPostfixIncrement(index),
      factory.createBlock([
        factory.createVariableStatement(
          undefined,
          factory.createVariableDeclarationList([element], initializer.flags & ts.NodeFlags.BlockScoped),
        ),
        statement,
      ]),
    );
  }

  /** `[a, b]` becomes `{ 0: a, 1: b }`. */
  pattern(node) {
    if (node.elements.some((element) => element.dotDotDotToken)) return node;
    return factory.createObjectBindingPattern(
      node.elements.flatMap((element, index) =>
        ts.isOmittedExpression(element)
          ? []
          : factory.createBindingElement(
              undefined,
              factory.createNumericLiteral(index),
              element.name,
              element.initializer,
            ),
      ),
    );
  }

  /** `const [a, b] = [x, y]` needs no array at all. */
  pairs({ name, initializer }, visited) {
    const isPlain =
      ts.isArrayBindingPattern(name) &&
      initializer &&
      ts.isArrayLiteralExpression(initializer) &&
      name.elements.length === initializer.elements.length &&
      name.elements.every((element) => element.name && !element.dotDotDotToken && !element.initializer) &&
      !initializer.elements.some(ts.isSpreadElement);
    if (!isPlain) return visited;
    return visited.name.elements.map((element, index) => constant(element.name, visited.initializer.elements[index]));
  }
}

/** An esbuild plugin. */
export function plainSyntax() {
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const load = ({ path }) => {
    const rewrite = (context) => new Rewriter(checker, context).visit;
    const [rewritten] = ts.transform(program.getSourceFile(path), [rewrite]).transformed;
    return { contents: printer.printFile(rewritten), loader: 'ts' };
  };
  return { name: 'plain-syntax', setup: (build) => build.onLoad({ filter: /\.ts$/ }, load) };
}
