/**
 * Adds the file to a system error that lacks one. Node names it when a file is opened, but not when
 * a read or a write fails: `ENOSPC: no space left on device, write`.
 */
export function nameFile<Thrown>(thrown: Thrown, path: string | undefined): Thrown {
  const error = thrown as NodeJS.ErrnoException | undefined;
  if (path !== undefined && error?.syscall !== undefined && error.path === undefined) {
    error.path = path;
    error.message += ` '${path}'`;
  }
  return thrown;
}
