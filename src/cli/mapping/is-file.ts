import { statSync } from 'node:fs';

export const TYPESCRIPT = /\.[cm]?tsx?$/;

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
