// What `#yaml` leads to in a bundle, where it must be ESM.

export * from './vendor/yaml.cjs';
export { default } from './vendor/yaml.cjs';
