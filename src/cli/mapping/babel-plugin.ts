/** The name under which a compiled module finds the hooks of the loader. */
export const HOOKS_MODULE = 'mapwright:loader';

// The parts of Babel's plugin interface that are used here.
interface Babel {
  readonly template: {
    readonly statements: { ast(code: string): object[] };
    readonly expression: (code: string) => (parts?: Record<string, object>) => object;
  };
}
interface Path<Node> {
  readonly node: Node;
  readonly parentPath: { readonly listKey?: string; readonly node: { definite?: boolean } };
  get(keys: string): { matchesPattern(name: string): boolean };
}
interface Visitor {
  Decorator?(path: Path<{ expression: object }>): void;
  LogicalExpression?(path: Path<{ loc?: object; left: { type: string }; right: object }>): void;
  CallExpression?(path: Path<{ callee: object & { name?: string } }>): void;
}
interface BabelFile {
  readonly path: { traverse(visitor: Visitor): void };
  readonly ast: { readonly program: { readonly body: object[] } };
}

/** `jitiImport`, `require` and `__filename` are parameters of each module that jiti compiles. */
const PRELUDE = `
  const __mapwright = require('${HOOKS_MODULE}');
  const __mapwrightFile = __filename;
  jitiImport = __mapwright.wrapImport(jitiImport, __filename);
  require = __mapwright.wrapRequire(require, __filename);
`;

/** A Babel plugin that sends a module's imports and decorators through the hooks. */
export function installHooks({ template }: Babel): object {
  const guard = template.expression('__mapwright.guardDecorator(%%decorator%%, __mapwrightFile)');
  const doNothing = template.expression('() => {}');
  const initializeField = template.expression('__mapwright.initializeField');

  const beforeCompiling: Visitor = {
    Decorator({ node, parentPath }) {
      // Only legacy decorators can stand on a parameter.
      if (parentPath.listKey === 'params') return;
      node.expression = guard({ decorator: node.expression });
      // Babel would refuse `@column id!: string`, and the `!` means nothing at run time.
      parentPath.node.definite = false;
    },
  };

  const afterCompiling: Visitor = {
    // jiti adds the decorator `Reflect.metadata?.(…) || ((t) => t)`. On a member, that fallback
    // hands the prototype to the user's decorators in place of the descriptor.
    LogicalExpression(path) {
      const { node } = path;
      const isAddedCall = !node.loc && node.left.type === 'OptionalCallExpression';
      if (isAddedCall && path.get('left.callee').matchesPattern('Reflect.metadata')) {
        node.right = doNothing();
      }
    },
    // Babel leaves decorated fields to a plugin that jiti lacks, with a call that only throws.
    CallExpression({ node }) {
      if (node.callee.name === '_initializerWarningHelper') node.callee = initializeField();
    },
  };

  return {
    pre: ({ path }: BabelFile) => path.traverse(beforeCompiling),
    post({ path, ast }: BabelFile) {
      path.traverse(afterCompiling);
      ast.program.body.unshift(...template.statements.ast(PRELUDE));
    },
  };
}
