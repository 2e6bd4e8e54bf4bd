import { watchRethrows } from '../../core/behind-function.js';
import { watchDrops } from '../../core/drops.js';
import { isConverterError } from '../../core/error.js';
import { formatIssue } from '../../core/issues.js';
import type { Outline, PassedOver } from '../../formats/format.js';
import { FormatError } from '../../formats/format-error.js';
import type { Host } from '../../records/host.js';
import { firstRecord, isSettled, type Origin } from '../../records/origin.js';
import { isError } from '../../util/brands.js';
import { DataError, Interrupted, readMessage, UsageError } from '../errors.js';
import type { Account, LoggedWarning } from './account.js';
import type { Counts } from './counts.js';
import { messageWithFlags } from './format-options.js';
import { isKeptExactly } from './rejects.js';

/** Keeps count of what becomes of each record, and decides whether an error stops the run. */
export class Ledger {
  read = 0;
  /** The output is one document, if it comes to one object. */
  single = false;
  /** The XML names of the first input that has any. */
  names: Outline['names'];
  /** Of the first YAML input that has several documents, or else of the last. */
  yaml: Outline['yaml'];
  /** The columns of the inputs that are tables, in the order in which they came. */
  readonly columns = new Set<string>();
  /** The cells of the output that were escaped as formulas. */
  escaped = 0;
  isReadToEnd = false;
  readonly passedOver = new Set<PassedOver>();
  readonly warnings: LoggedWarning[] = [];
  /** An error of a whole file, found inside a rule, where a throw might be caught or skipped. */
  fatal: unknown;
  private written = 0;
  private rejected = 0;
  private skipped = 0;
  /** How many of the items that operators skipped have been laid to their records. */
  private placedSkips = 0;
  private added = 0;
  private hasStoppedEarly = false;
  private areRejectsKnown = true;
  private areRejectsExact = true;

  private readonly isRethrown = watchRethrows();
  private readonly countDrops = watchDrops();

  /** Without `onReject`, the first bad record stops the run. */
  constructor(
    private readonly onReject: ((record: unknown, error: DataError) => void) | undefined,
    private readonly verbose = false,
  ) {}

  /** The host of a run whose bad records come here. */
  host(ctx: unknown): Host {
    return {
      ctx,
      reject: (origin, thrown) => this.reject(origin, thrown),
      skip: (origin) => {
        this.placedSkips++;
        this.settle(origin, 'skipped');
      },
      stopEarly: () => {
        this.hasStoppedEarly = true;
      },
      abort: (origin, thrown, why) => this.unskippable(origin, thrown, why),
    };
  }

  /** Notes that an object was written. */
  wrote(origin: Origin): void {
    const before = this.written;
    this.settle(origin, 'written');
    origin.spare += this.written - before;
    if (origin.spare > 0) origin.spare--;
    else this.added++;
  }

  private settle(origin: Origin, fate: 'written' | 'skipped'): void {
    if (isSettled(origin) || origin.fate === fate) return;
    this.changeFate(origin, fate);
    for (const member of origin.members ?? []) this.settle(member, fate);
  }

  /** Moves the records of an origin to another count. Its members are counted by themselves. */
  private changeFate(origin: Origin, fate: 'written' | 'skipped' | 'rejected'): void {
    const records = origin.members ? 0 : (origin.summarises ?? 1);
    if (origin.fate === 'skipped') this.skipped -= records;
    this[fate] += records;
    origin.fate = fate;
  }

  /**
   * Rejects the records behind an item, or throws. `isFormatError` says that a format refused it,
   * and not the mapping.
   */
  reject(origin: Origin, thrown: unknown, isFormatError = false): void {
    if (this.fatal) throw this.fatal;
    if (this.isRethrown(thrown)) {
      throw this.unskippable(origin, thrown, 'the converter rethrows it');
    }
    if (origin.fate === 'rejected') return;
    if (!this.onReject) throw this.createDataError(origin, thrown, isFormatError);
    if (origin.fate === 'written' || origin.summarises !== undefined) {
      const why =
        origin.fate === 'written'
          ? 'another object made from this record is already written'
          : 'it stands for many records';
      throw this.unskippable(origin, thrown, why, isFormatError);
    }
    this.changeFate(origin, 'rejected');
    if (origin.isGuessed) this.areRejectsKnown = false;
    if (origin.members) {
      for (const member of origin.members) {
        member.failedWithOthers ||= origin.members.length > 1 || origin.failedWithOthers;
        this.reject(member, thrown, isFormatError);
      }
    } else {
      if (!origin.isGuessed) this.areRejectsExact &&= isKeptExactly(origin.record);
      this.onReject(origin.record, this.createDataError(origin, thrown, isFormatError));
    }
  }

  /** The error for an error that the run cannot go on after, even under `--on-error skip`. */
  unskippable(origin: Origin, thrown: unknown, why: string, isFormatError = false): unknown {
    if (this.fatal) return this.fatal;
    const isReported =
      thrown instanceof DataError || thrown instanceof UsageError || thrown instanceof Interrupted;
    if (isReported) return thrown;
    const { message, place } = this.createDataError(origin, thrown, isFormatError);
    return new DataError(
      this.onReject ? `${message} (this cannot be skipped: ${why})` : message,
      place,
      thrown,
    );
  }

  /** `hidesSkips` says that an operator may have run inside a function, which no host sees. */
  close(hidesSkips: boolean): Account {
    const { read, written, rejected, added, escaped } = this;
    const drops = this.countDrops();
    const unplacedSkips = hidesSkips ? Math.max(drops.items - this.placedSkips, 0) : 0;
    const left = read - written - rejected;
    const skipped = Math.min(this.skipped + unplacedSkips, left);
    const counts: Counts = {
      read,
      written,
      rejected,
      filtered: left - skipped,
      ...(skipped > 0 && { skipped }),
      added,
      ...(escaped > 0 && { escaped }),
    };
    const isReadToEnd = this.isReadToEnd && !this.hasStoppedEarly;
    const { passedOver, warnings, areRejectsKnown, areRejectsExact } = this;
    return { counts, isReadToEnd, passedOver, warnings, drops, areRejectsKnown, areRejectsExact };
  }

  private createDataError(origin: Origin, thrown: unknown, isFormatError: boolean): DataError {
    const record = firstRecord(origin);
    const { file, line, index } = record;
    const place = { file, line, index };
    if (isFormatError && thrown instanceof FormatError) {
      return new DataError(messageWithFlags(thrown), place, thrown);
    }
    const where = describePlace(record);
    return new DataError(
      where + (isFormatError ? messageWithFlags(thrown) : this.describeThrown(thrown)),
      place,
      thrown,
    );
  }

  /** A foreign message often quotes the value, so it is shown only when asked for. */
  private describeThrown(thrown: unknown): string {
    const cause = isConverterError(thrown) ? thrown.issues[0]?.cause : thrown;
    const reason = summarize(thrown);
    const addsNothing =
      cause === undefined || isConverterError(cause) || reason.includes(readMessage(cause));
    if (addsNothing) return reason;
    return this.verbose
      ? `${reason}: ${readMessage(cause)}`
      : `${reason} (--verbose shows its message)`;
  }
}

function describePlace({ file, line, index, isGuessed, failedWithOthers }: Origin): string {
  if (index === undefined) return isGuessed ? 'an item whose record is not known: ' : '';
  const record = `${isGuessed ? 'probably ' : ''}record ${index + 1}`;
  return `${file}:${line}: ${record}: ${failedWithOthers ? 'its chunk or group failed: ' : ''}`;
}

function summarize(thrown: unknown): string {
  if (!isConverterError(thrown)) {
    return `the mapping threw ${isError(thrown) ? thrown.name : 'a value'}`;
  }
  return thrown.issues.length > 1 ? thrown.issues.map(formatIssue).join('; ') : thrown.message;
}
