import { expect, test } from 'vitest';
import { guarded } from '../../src/api/guarded.ts';
import { MetafileError } from '../../src/base/errors.ts';
import { Arrivals, giveUp } from '../../src/host/needs.ts';

const BYTES = Uint8Array.of(1, 2, 3);

function* listed(bytes) {
  yield;
  return [...bytes];
}

function swallowing(work) {
  try {
    return work();
  } catch {
    return 'swallowed';
  }
}

test.each([
  ['a part of a buffer', Uint8Array.of(0, 1, 2, 3, 4).subarray(1, 4)],
  ['an ArrayBuffer', BYTES.buffer],
  ['a Blob', new Blob([BYTES])],
  ['a File', new File([BYTES], 'a.emf')],
])('the input may be %s', async (_, input) => {
  expect(await guarded(input, listed)).toEqual([1, 2, 3]);
});

test.each([['a.emf'], [[1, 2]], [null], [12]])('%o is no input', async (input) => {
  await expect(guarded(input, listed)).rejects.toMatchObject({ code: 'invalid-option' });
});

test('with nothing to wait for, the work is done when the call returns', () => {
  let isDone = false;
  guarded(BYTES, function* () {
    yield;
    isDone = true;
  });
  expect(isDone).toBe(true);
});

test('one run finds all that is missing, though the errors are swallowed', async () => {
  const arrivals = new Arrivals();
  let runs = 0;
  const result = await guarded(BYTES, function* () {
    runs++;
    yield;
    return ['a', 'b', 'c'].map((key) => swallowing(() => arrivals.get(key, async () => key.toUpperCase())));
  });
  expect([result, runs]).toEqual([['A', 'B', 'C'], 2]);
});

test('a swallowed failure still fails', async () => {
  const failure = new MetafileError('missing-asset', 'gone');
  const work = function* () {
    yield swallowing(() => giveUp(failure));
  };
  await expect(guarded(BYTES, work)).rejects.toBe(failure);
});

test("work that takes turns with other work does not share the other's failure", async () => {
  const arrivals = new Arrivals();
  const failure = new MetafileError('missing-asset', 'gone');
  const order = [];
  const slowly = (name, load) =>
    guarded(
      BYTES,
      function* () {
        for (let step = 0; step < 3; step++) {
          order.push(name);
          if (load) swallowing(() => arrivals.get(name, load));
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 25);
          yield;
        }
        return name;
      },
      new AbortController().signal,
    );
  const outcomes = await Promise.allSettled([slowly('a', () => Promise.reject(failure)), slowly('b')]);
  expect(order.join('')).toBe('ababab');
  expect(outcomes.map(({ reason, value }) => reason ?? value)).toEqual([failure, 'b']);
});

test('a signal ends the wait for a fetch', async () => {
  const controller = new AbortController();
  const work = function* () {
    yield new Arrivals().get('a', () => new Promise(() => setTimeout(() => controller.abort())));
  };
  await expect(guarded(BYTES, work, controller.signal)).rejects.toMatchObject({ code: 'aborted' });
});
