export { type Cli, type CliOptions, createCli } from './create-cli.js';
