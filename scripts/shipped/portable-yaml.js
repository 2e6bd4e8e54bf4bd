// What the `module` condition of `#yaml` leads to, which must be ESM.

export * from './vendor/yaml.cjs';
export { default } from './vendor/yaml.cjs';
