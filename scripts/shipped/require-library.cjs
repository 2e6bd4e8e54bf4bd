// Stands for src/files/require-library.ts in the package. Only CommonJS can load a library at once,
// on first use, and in a way that a bundler sees.

const loaders = {
  saxes: () => require('saxes'),
  udsv: () => require('udsv'),
  yaml: () => require('#yaml'),
};

// Vite's dev server runs this file as an ES module. require-library.js makes up for that.
if (typeof exports === 'object') {
  exports.requireLibrary = (name) => loaders[name]();
}
