/** The characters at which a chunk is sent without waiting for more. */
const CHUNK = 64 * 1024;

/**
 * Joins the texts that are ready without waiting, so that small records share a chunk and none is
 * held back.
 */
export class Coalescer {
  done = false;
  failure: { readonly thrown: unknown } | undefined;
  private pending: Promise<string> | undefined;

  constructor(private readonly source: AsyncGenerator<string>) {}

  /** Gives no text only at the end. */
  async read(): Promise<string> {
    let text = '';
    let timer: ReturnType<typeof setTimeout> | undefined;
    let pause: Promise<undefined> | undefined;
    while (text.length < CHUNK && (this.pending || !this.done)) {
      this.pending ??= this.next();
      if (text) {
        pause ??= new Promise((resume) => {
          timer = setTimeout(resume, 0, undefined);
        });
      }
      const more = await (pause ? Promise.race([this.pending, pause]) : this.pending);
      if (more === undefined) break;
      this.pending = undefined;
      text += more;
    }
    clearTimeout(timer);
    return text;
  }

  close(): void {
    this.source.return(undefined).catch(() => undefined);
  }

  private async next(): Promise<string> {
    try {
      const { done = false, value } = await this.source.next();
      this.done = done;
      return value ?? '';
    } catch (thrown) {
      this.done = true;
      this.failure = { thrown };
      return '';
    }
  }
}
