import type { WarningLog } from '../../base/warnings.js';
import { CLOSING, isFunction, isToken, OPENING, operator } from '../nodes.js';
import type { Fenced, Formula, Fraction, Node, Row, Scripts, Space, Token } from '../tree.js';
import { element, escapeXml } from '../xml.js';
import { accentOmml, arrowOmml, boxOmml, braceOmml, limitsOmml, strikeOmml } from './decorations.js';
import {
  m,
  ON,
  type Properties,
  propertyElements,
  runProperties,
  spaceCharacters,
  type Writer,
  ZERO_WIDTH_SPACE,
} from './markup.js';
import { bigOperatorOmml, operandAt } from './operators.js';
import { tableOmml } from './tables.js';

const FRACTION_TYPES = { stacked: undefined, small: undefined, skewed: 'skw', linear: 'lin' } as const;
const NOTHING = m('r', m('rPr', propertyElements({ nor: ON })), m('t'));
const MATH_FORMS: Readonly<Record<string, string | undefined>> = { '*': '∗', '\\': '∖' };
const ONE_SIZE_SMALLER = -1;
const WORD_SPACE = 1 / 3;

const isOperand = (node: Node | undefined): boolean =>
  node !== undefined && node.kind !== 'operator' && node.kind !== 'space';

/** One `m:oMath` element, with the prefixes `m` and `w` left for the document to declare. */
export function toOmml({ body }: Formula, warnings: WarningLog, halfPoints?: number): string {
  return new OmmlWriter(warnings, { color: undefined, sz: halfPoints }).slot('oMath', body);
}

class OmmlWriter implements Writer {
  constructor(
    readonly warnings: WarningLog,
    /** What every run gets, in the schema's order. */
    private readonly look: { readonly color: string | undefined; readonly sz: number | undefined },
  ) {}

  slot(name: string, row: Row): string {
    return m(name, this.row(row) || this.run(operator(ZERO_WIDTH_SPACE)));
  }

  object(name: string, properties: Properties, ...slots: string[]): string {
    const control = this.textProperties({});
    const all = propertyElements(properties) + (control && m('ctrlPr', control));
    return m(name, all && m(`${name}Pr`, all), ...slots);
  }

  /** Word wants the operand of a function or of a sum inside it, where MTEF may have it behind. */
  row(row: Row): string {
    let markup = '';
    for (let at = 0; at < row.length; at++) {
      const node = row[at];
      const takesOperand = isFunction(node) || (node.kind === 'bigOperator' && node.body.length === 0);
      const operand = takesOperand ? operandAt(row, at + 1) : [];
      at += operand.length;
      if (node.kind === 'operator') markup += this.sign(node, row[at - 1], row[at + 1]);
      else if (node.kind === 'space') markup += this.space(node, row[at - 1], row[at + 1]);
      else if (operand.length === 0) markup += this.node(node);
      else if (node.kind === 'bigOperator') markup += bigOperatorOmml({ ...node, body: operand }, this);
      else markup += this.object('func', {}, m('fName', this.node(node)), this.slot('e', operand));
    }
    return markup;
  }

  private node(node: Exclude<Node, Space>): string {
    switch (node.kind) {
      case 'fraction':
        return this.fraction(node);
      case 'root': {
        const degHide = node.index.length > 0 ? undefined : ON;
        return this.object('rad', { degHide }, m('deg', this.row(node.index)), this.slot('e', node.radicand));
      }
      case 'scripts':
        return this.scripts(node);
      case 'fenced':
        return this.fenced(node);
      case 'bigOperator':
        return bigOperatorOmml(node, this);
      case 'limits':
        return limitsOmml(node.base, node.lower, node.upper, this);
      case 'accent':
        return accentOmml(node, this);
      case 'brace':
        return braceOmml(node, this);
      case 'arrow':
        return arrowOmml(node, this);
      case 'box':
        return boxOmml(node, this);
      case 'strike':
        return strikeOmml(node, this);
      case 'table':
        return tableOmml(node, this);
      case 'styled': {
        const { body, color = this.look.color, scale = 1 } = node;
        const markup = new OmmlWriter(this.warnings, { ...this.look, color }).row(body);
        if (scale > 1) this.warnings.add('approximated', 'enlarged characters have the usual size in Word');
        return scale < 1 ? this.smaller(markup) : markup;
      }
      default:
        return this.run(node);
    }
  }

  /** LibreOffice keeps a space only in text, and would join two words or numbers. */
  private space({ ems }: Space, before: Node | undefined, after: Node | undefined): string {
    const partsWords = ems >= WORD_SPACE && isToken(before) && isOperand(before) && after && after.kind !== 'operator';
    return this.run(partsWords ? { kind: 'text', text: ' '.repeat(ems / WORD_SPACE) } : operator(spaceCharacters(ems)));
  }

  /** LibreOffice parses the signs of ASCII anew, and shows an error where one has no operand. */
  private sign(token: Token, before: Node | undefined, after: Node | undefined): string {
    const { text } = token;
    const isInfix = isOperand(before) && isOperand(after);
    const run = this.run({ ...token, text: text === '|' && isInfix ? '∣' : (MATH_FORMS[text] ?? text) });
    const lead = /[=<>/]/.test(text) && (before === undefined || before.kind === 'operator') ? NOTHING : '';
    const trail = /[=<>/+]/.test(text) && after === undefined ? NOTHING : '';
    return lead + run + trail;
  }

  private run(token: Token): string {
    const { kind, text, isBold, isItalic } = token;
    if (text === '') return '';
    const properties = propertyElements(runProperties(token));
    const face = kind === 'text' ? { b: isBold ? ON : undefined, i: isItalic ? ON : undefined } : {};
    const content = element('m:t', escapeXml(text), { 'xml:space': /[\s\u200b]/.test(text) ? 'preserve' : undefined });
    return m('r', properties && m('rPr', properties), this.textProperties(face), content);
  }

  private textProperties(face: Properties): string {
    const properties = propertyElements({ ...face, ...this.look }, 'w');
    return properties && element('w:rPr', properties);
  }

  private smaller(markup: string): string {
    return this.object('box', {}, m('e', m('argPr', propertyElements({ argSz: ONE_SIZE_SMALLER })), markup));
  }

  private fraction({ form, numerator, denominator }: Fraction): string {
    const markup = this.object(
      'f',
      { type: FRACTION_TYPES[form] },
      this.slot('num', numerator),
      this.slot('den', denominator),
    );
    return form === 'small' ? this.smaller(markup) : markup;
  }

  private fenced({ open, close, parts, grows }: Fenced): string {
    // LibreOffice cannot read a delimiter that faces outwards.
    if (CLOSING.test(open) || OPENING.test(close)) return this.row([operator(open), ...parts[0], operator(close)]);
    const properties = {
      begChr: open,
      sepChr: parts.length > 1 ? '|' : undefined,
      endChr: close,
      grow: grows ? undefined : 0,
    };
    return this.object('d', properties, ...parts.map((part) => this.slot('e', part)));
  }

  private scripts({ base, sub, sup, precedes }: Scripts): string {
    const e = this.slot('e', base);
    if (precedes) return this.object('sPre', {}, this.slot('sub', sub), this.slot('sup', sup), e);
    if (sub.length === 0) return this.object('sSup', {}, e, this.slot('sup', sup));
    if (sup.length === 0) return this.object('sSub', {}, e, this.slot('sub', sub));
    return this.object('sSubSup', {}, e, this.slot('sub', sub), this.slot('sup', sup));
  }
}
