import { groupBy } from '../../group-by.js';
import { attributeMarkup, type XmlEditor } from '../../xml/editor.js';
import type { XmlElement } from '../../xml/element.js';
import { markupIn } from '../../xml/encoding.js';
import type { XmlPart } from '../../xml/parser.js';
import type { Display } from './layout.js';
import type { EquationObject } from './objects.js';

const MathNamespace = {
  Transitional: 'http://schemas.openxmlformats.org/officeDocument/2006/math',
  Strict: 'http://purl.oclc.org/ooxml/officeDocument/math',
} as const;

export interface NativeEquation extends EquationObject {
  /** One `m:oMath`, with the prefixes `m` and `w` undeclared. */
  readonly omml: string;
  readonly display: Display | undefined;
}

/** Puts equations in the places of their objects. An equation cannot stand inside a run, so the run is split around it. */
export function placeEquations(equations: readonly NativeEquation[], part: XmlPart, editor: XmlEditor): void {
  const declaredOnRoot = new Set<string>();
  const declarationsAt = (run: XmlElement): string => {
    const word = run.namespace ?? '';
    const math = word.includes('purl.oclc.org') ? MathNamespace.Strict : MathNamespace.Transitional;
    let local = '';
    for (const [prefix, namespace] of Object.entries({ m: math, w: word })) {
      const [present, declaration] = [
        run.parent?.namespaceOf(prefix),
        attributeMarkup({ [`xmlns:${prefix}`]: namespace }),
      ];
      if (present === namespace || (present === undefined && declaredOnRoot.has(declaration))) continue;
      // Some readers look for namespaces on the root alone.
      if (present === undefined && part.root && word === part.root.namespace) {
        editor.insert(part.root.nameEnd, declaration);
        declaredOnRoot.add(declaration);
      } else local += declaration;
    }
    return local;
  };

  for (const [run, inRun] of groupBy(equations, (equation) => equation.run)) {
    const maths = new Map(inRun.map((e) => [e.holder, markupIn(part.encoding, mathMarkup(e, declarationsAt(run)))]));
    const blanks = new Set(inRun.flatMap(({ display }) => display?.blanks ?? []));
    for (const blank of blanks) if (blank.parent !== run) editor.replace(blank, '');
    splitRun(run, maths, blanks, editor);
  }
}

function mathMarkup({ omml, display }: NativeEquation, declarations: string): string {
  if (!display) return omml.replace('<m:oMath', () => `<m:oMath${declarations}`);
  const properties = `<m:oMathParaPr><m:jc m:val="${display.justification}"/></m:oMathParaPr>`;
  return `<m:oMathPara${declarations}>${properties}${omml}</m:oMathPara>`;
}

/** Each other child stays where it is, as it may hold a text box with equations of its own. */
function splitRun(
  run: XmlElement,
  maths: ReadonlyMap<XmlElement, string>,
  blanks: ReadonlySet<XmlElement>,
  editor: XmlEditor,
): void {
  const properties = run.child('rPr');
  const [opening, closing] = [run.startTag + (properties?.markup ?? ''), `</${run.tagName}>`];
  let [start, markup, isOpen] = [run.start, '', false];
  for (const child of run.children) {
    if (child === properties || blanks.has(child)) continue;
    const math = maths.get(child);
    if (math === undefined) {
      editor.replace({ start, end: child.start }, isOpen ? markup : markup + opening);
      [start, markup] = [child.end, ''];
    } else markup += isOpen ? closing + math : math;
    isOpen = math === undefined;
  }
  editor.replace({ start, end: run.end }, isOpen ? markup + closing : markup);
}
