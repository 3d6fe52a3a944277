import { CLOSING, isFunction, isOperator, isTall, leadingPrimes, OPENING, operator, PRIMES } from '../nodes.js';
import type { BigOperator, Fenced, Formula, Fraction, Node, Row, Scripts } from '../tree.js';
import { element } from '../xml.js';
import { accentMathml, boxMathml, braceMathml, strikeMathml } from './decorations.js';
import { attached, mo, mspace, SUB_SUP, type Writer } from './markup.js';
import { tableMathml } from './tables.js';
import { tokenMathml } from './tokens.js';

const NAMESPACE = 'http://www.w3.org/1998/Math/MathML';
const APPLY_FUNCTION = '<mo>&#x2061;</mo>';
/** The minus of `x = −1`, which browsers would space as that of a difference. */
const SIGN = /[+−±∓]/;
const BEFORE_SIGN = /[=<>≤≥⩽⩾≠≈≡→⇒⇔∴∵,;:×⋅÷/([{]/;
const ANY_OPENING = operator('(');
const THIN_SPACE = 1 / 6;
/** Room on each side of an arrow's label. */
const ARROW_MARGIN = 0.4;

export function toMathml({ body, isDisplayed }: Formula): string {
  // An equation editor sets fractions and limits at full size in a line of text too.
  const placing = isDisplayed ? { display: 'block' } : { displaystyle: true };
  return element('math', writer.row(body), { xmlns: NAMESPACE, ...placing });
}

const writer: Writer = {
  row: (row) => elementsOf(row).join(''),
  slot(row) {
    const elements = elementsOf(row);
    return elements.length === 1 ? elements[0] : element('mrow', elements.join(''));
  },
};

const optionalSlot = (row: Row): string => (row.length > 0 ? writer.slot(row) : '');

/** Browsers put no space around the name of a function. */
function elementsOf(row: Row, opener?: Node): string[] {
  const needsGap = (node: Node | undefined): boolean =>
    node !== undefined && node.kind !== 'operator' && node.kind !== 'space' && node.kind !== 'text';
  const elements: string[] = [];
  for (const [at, node] of row.entries()) {
    const [before, after] = [row[at - 1] ?? opener, row[at + 1]];
    const isName = isFunction(node);
    if (isName && needsGap(before) && !isFunction(before)) elements.push(mspace(THIN_SPACE));
    const isSign = isOperator(node, SIGN) && isOperator(before, BEFORE_SIGN);
    elements.push(isSign && node.kind === 'operator' ? mo(node.text, { form: 'prefix' }) : nodeMathml(node));
    if (!isName || !needsGap(after)) continue;
    elements.push(APPLY_FUNCTION);
    if (after.kind !== 'fenced') elements.push(mspace(THIN_SPACE));
  }
  return elements;
}

function nodeMathml(node: Node): string {
  switch (node.kind) {
    case 'space':
      return mspace(node.ems);
    case 'fraction':
      return fraction(node);
    case 'root':
      return node.index.length > 0
        ? element('mroot', writer.slot(node.radicand) + writer.slot(node.index))
        : element('msqrt', writer.row(node.radicand));
    case 'scripts':
      return scripts(node);
    case 'fenced':
      return fenced(node);
    case 'bigOperator':
      return bigOperator(node);
    case 'limits': {
      const upper = node.keepsSize
        ? element('mstyle', writer.row(node.upper), { scriptlevel: 0 })
        : optionalSlot(node.upper);
      return attached(writer.slot(node.base), optionalSlot(node.lower), upper);
    }
    case 'accent':
      return accentMathml(node, writer);
    case 'brace':
      return braceMathml(node, writer);
    case 'arrow': {
      const margin = mspace(ARROW_MARGIN);
      const label = (row: Row): string => (row.length > 0 ? element('mrow', margin + writer.row(row) + margin) : '');
      return attached(mo(node.sign, { stretchy: true }), label(node.lower), label(node.upper));
    }
    case 'box':
      return boxMathml(node, writer);
    case 'strike':
      return strikeMathml(node, writer);
    case 'table':
      return tableMathml(node, writer);
    case 'styled': {
      const { body, color, scale } = node;
      return element('mstyle', writer.row(body), {
        mathcolor: color && `#${color}`,
        mathsize: scale && `${Math.round(scale * 100)}%`,
      });
    }
    default:
      return tokenMathml(node);
  }
}

function fraction({ form, numerator, denominator }: Fraction): string {
  const [above, below] = [writer.slot(numerator), writer.slot(denominator)];
  if (form === 'linear') return element('mrow', above + tokenMathml({ kind: 'operator', text: '/' }) + below);
  return element('mfrac', above + below, {
    bevelled: form === 'skewed' || undefined,
    displaystyle: form === 'stacked' ? undefined : false,
  });
}

function scripts({ base, sub, sup, precedes }: Scripts): string {
  if (precedes)
    return element(
      'mmultiscripts',
      writer.slot(base) + element('mprescripts', '') + writer.slot(sub) + writer.slot(sup),
    );
  // The primes of every font are raised already. As a script, Chromium would shrink them and raise them again.
  const count = isTall(base) ? 0 : Math.min(leadingPrimes(sup), PRIMES.length);
  const primed = count > 0 ? element('mrow', writer.row(base) + mo(PRIMES[count - 1])) : writer.slot(base);
  return attached(primed, optionalSlot(sub), optionalSlot(sup.slice(count)), SUB_SUP);
}

function fenced({ open, close, parts, grows }: Fenced): string {
  const stretchy = grows && parts.some(isTall);
  // Only brackets on their usual side are spaced and stretched without being told.
  const sign = (text: string, usual: RegExp): string =>
    text &&
    mo(
      text,
      usual.test(text)
        ? { stretchy: stretchy && undefined }
        : { stretchy, symmetric: stretchy || undefined, lspace: 0, rspace: 0 },
    );
  const inner = parts.map((part) => elementsOf(part, ANY_OPENING).join(''));
  return element('mrow', sign(open, OPENING) + inner.join(sign('|', OPENING)) + sign(close, CLOSING));
}

function bigOperator({ sign, lower, upper, hasLimitsBeside, body }: BigOperator): string {
  const head = attached(mo(sign), optionalSlot(lower), optionalSlot(upper), hasLimitsBeside ? SUB_SUP : undefined);
  return body.length > 0 ? element('mrow', head + writer.row(body)) : head;
}
