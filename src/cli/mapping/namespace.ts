import { isModuleNamespaceObject } from 'node:util/types';

type Exports = Record<PropertyKey, unknown>;

const holdsKeys = (value: unknown): value is Exports => Object(value) === value;

/**
 * Gives what jiti loaded as an `import` sees it. That may be a native module, a compiled one, or
 * the bare exports of CommonJS or JSON. Each read goes to the module, so an `export let` is live.
 */
export function toNamespace(loaded: unknown): object {
  if (!holdsKeys(loaded)) return { default: loaded };
  const isModule = isModuleNamespaceObject(loaded) || loaded.__esModule === true;
  return new Proxy(loaded, {
    get(exports, name) {
      if (name === 'default') return isModule ? readDefault(exports) : exports;
      if (name in exports) return exports[name];
      // A namespace with `then` would be taken for a promise.
      return isModule && name !== 'then' ? readMember(exports.default, name) : undefined;
    },
  });
}

function readDefault(exports: Exports): unknown {
  if (!('default' in exports)) return exports;
  const main = exports.default;
  // A package compiled to CommonJS holds its default export one level down.
  const isCompiled = '__esModule' in exports && isModuleNamespaceObject(exports);
  return isCompiled && holdsKeys(main) && typeof main.default === 'function' ? main.default : main;
}

/** Node finds only some names of a CommonJS module. TypeScript lets a program import them all. */
function readMember(main: unknown, name: PropertyKey): unknown {
  if (!holdsKeys(main)) return undefined;
  const member = main[name];
  if (typeof member !== 'function') return member;
  // Binding would cost a class its static members.
  const mayBeClass = Object.hasOwn(main, name) && 'prototype' in member;
  return mayBeClass ? member : member.bind(main);
}
