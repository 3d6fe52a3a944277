import { type Path, PathBuilder, Verb } from './path.js';

/**
 * Cuts the path of a line into paths of about `mostCoords`. Where a figure is cut, the next piece starts one segment
 * back, so that no join is lost.
 */
export function* pathPieces({ verbs, coords }: Path, mostCoords: number): Iterable<Path> {
  let piece = new PathBuilder();
  let start = 0;
  let isCut = false;
  const addSegment = (verb: number, at: number): void => {
    if (verb === Verb.Line) piece.lineTo(coords[at], coords[at + 1]);
    else piece.cubicTo(coords[at], coords[at + 1], coords[at + 2], coords[at + 3], coords[at + 4], coords[at + 5]);
  };
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === Verb.Close) {
      if (isCut) addSegment(Verb.Line, start);
      else piece.close();
      continue;
    }
    // A small figure is not worth cutting.
    if (piece.coords.length >= mostCoords && (verb === Verb.Move || at - start >= mostCoords)) {
      yield piece;
      piece = new PathBuilder();
      isCut = true;
      if (verb !== Verb.Move) {
        const before = at - coordsOf(verbs[i - 1]);
        piece.moveTo(coords[before - 2], coords[before - 1]);
        addSegment(verbs[i - 1], before);
      }
    }
    if (verb === Verb.Move) {
      piece.moveTo(coords[at], coords[at + 1]);
      start = at;
      isCut = false;
    } else addSegment(verb, at);
    at += coordsOf(verb);
  }
  yield piece;
}

const coordsOf = (verb: number): number => (verb === Verb.Cubic ? 6 : 2);

/** Each figure as a path of its own. */
export function* figuresOf({ verbs, coords }: Path): Iterable<Path> {
  for (let first = 0, firstAt = 0, i = 0, at = 0; i < verbs.length; i++) {
    if (verbs[i] !== Verb.Close) at += coordsOf(verbs[i]);
    if (i + 1 < verbs.length && verbs[i + 1] !== Verb.Move) continue;
    yield { verbs: verbs.slice(first, i + 1), coords: coords.slice(firstAt, at) };
    first = i + 1;
    firstAt = at;
  }
}
