/** Does the work at the first call. Later calls give the same result, or throw the same error. */
export function once<Result>(work: () => Result): () => Result {
  let outcome: { result: Result } | { error: unknown } | undefined;
  return () => {
    try {
      outcome ??= { result: work() };
    } catch (error) {
      outcome = { error };
    }
    if ('error' in outcome) throw outcome.error;
    return outcome.result;
  };
}
