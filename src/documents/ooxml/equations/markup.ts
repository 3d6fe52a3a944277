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

/** The markup that takes the place of each holder, with its prefixes declared. */
export function mathsOf(
  equations: readonly NativeEquation[],
  part: XmlPart,
  editor: XmlEditor,
): Map<XmlElement, string> {
  const declaredOnRoot = new Set<string>();
  const declarationsAt = (run: XmlElement): string => {
    const paragraph = run.closest(({ name }) => name === 'p') ?? run;
    const word = paragraph.namespace ?? '';
    const math = word.includes('purl.oclc.org') ? MathNamespace.Strict : MathNamespace.Transitional;
    let local = '';
    for (const [prefix, namespace] of Object.entries({ m: math, w: word })) {
      const [present, declaration] = [
        paragraph.namespaceOf(prefix),
        attributeMarkup({ [`xmlns:${prefix}`]: namespace }),
      ];
      if (present === namespace || (present === undefined && declaredOnRoot.has(declaration))) continue;
      // Some readers look for namespaces on the root alone.
      if (present === undefined && word === part.root?.namespace && !part.root.declarations.has(prefix)) {
        editor.insert(part.root.nameEnd, declaration);
        declaredOnRoot.add(declaration);
      } else local += declaration;
    }
    return local;
  };
  return new Map(equations.map((e) => [e.holder, markupIn(part.encoding, mathMarkup(e, declarationsAt(e.run)))]));
}

function mathMarkup({ omml, display, run }: NativeEquation, declarations: string): string {
  // Equations do not nest, so one that was pasted into another becomes a part of it.
  if (run.closest(({ name }) => name === 'oMath'))
    return `<m:box${declarations}>${omml.replace(/^<m:oMath/, '<m:e').replace(/oMath>$/, 'e>')}</m:box>`;
  if (!display) return omml.replace('<m:oMath', () => `<m:oMath${declarations}`);
  const properties = `<m:oMathParaPr><m:jc m:val="${display.justification}"/></m:oMathParaPr>`;
  return `<m:oMathPara${declarations}>${properties}${omml}</m:oMathPara>`;
}
