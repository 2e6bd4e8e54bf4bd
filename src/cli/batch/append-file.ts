import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname } from 'node:path';
import { syncFolder } from '../../files/atomic-file.js';

/** Adds the lines of one file to the end of another. They are on disk when this resolves. */
export async function appendFile(source: string, target: string): Promise<void> {
  const file = await open(target, 'a+');
  try {
    const stats = await file.stat();
    const isFile = stats.isFile();
    if (isFile && stats.size > 0) {
      // A crash may have cut the last line short, and the next must not be lost with it.
      const { buffer } = await file.read(Buffer.alloc(1), 0, 1, stats.size - 1);
      if (buffer.toString() !== '\n') await file.writeFile('\n');
    }
    for await (const chunk of createReadStream(source)) await file.writeFile(chunk);
    if (isFile) await file.sync();
  } finally {
    await file.close();
  }
  await syncFolder(dirname(target));
}
