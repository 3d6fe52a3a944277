/** Long work that pauses now and then, so that its caller can give up. */
export type Steps<Result = void> = Generator<void, Result, void>;

export function runToEnd<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
