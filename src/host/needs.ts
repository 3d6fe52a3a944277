import { type MetafileError, RecordError } from '../base/errors.js';

/** What one run of a public function's work found missing. It is noted here because a `catch` may swallow the throw. */
export interface Needs {
  /** Once these have settled, the work must start again. */
  readonly arrivals: Set<Promise<void>>;
  /** What starting again would not mend. */
  failure?: MetafileError;
}

let current: Needs | undefined;

/** The work is synchronous, so conversions that run at once never see each other's needs. */
export function noting<Result>(needs: Needs, work: () => Result): Result {
  const outer = current;
  current = needs;
  try {
    return work();
  } finally {
    current = outer;
  }
}

/** Throws what makes playback skip one record, so that a single run finds all that a file needs. */
export function waitFor(arrival: Promise<void>): never {
  current?.arrivals.add(arrival);
  throw new RecordError('something that it needs is still being fetched');
}

export function giveUp(failure: MetafileError): never {
  if (current) current.failure ??= failure;
  throw failure;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Things that load asynchronously, for synchronous code. Each is loaded once; a failure is not remembered. */
export class Arrivals<Value> {
  private readonly arrived = new Map<string, Value>();
  private readonly underWay = new Map<string, Promise<void>>();

  get(key: string, load: () => Promise<Value>): Value {
    return this.arrived.get(key) ?? waitFor(this.underWay.get(key) ?? this.start(key, load));
  }

  private start(key: string, load: () => Promise<Value>): Promise<void> {
    const arrival = load()
      .then((value) => void this.arrived.set(key, value))
      .finally(() => this.underWay.delete(key));
    // Whoever wanted it may have been aborted by the time it fails.
    arrival.catch(() => {});
    this.underWay.set(key, arrival);
    return arrival;
  }
}
