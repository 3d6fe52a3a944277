import type { WarningLog } from '../../base/warnings.js';
import { isCommonFunction, takesLimits } from '../function-names.js';
import { INTEGRAL, isOperator, isTall, isToken, leadingPrimes, only, RELATION } from '../nodes.js';
import type { BigOperator, Fenced, Formula, Fraction, Limits, Node, Row, Scripts } from '../tree.js';
import { accentLatex, arrowLatex, boxLatex, braceLatex, strikeLatex, styledLatex } from './decorations.js';
import { command, joined, optional, script, stackedOn, type Writer } from './markup.js';
import { fencedTableLatex, limitLatex, tableLatex } from './tables.js';
import { faceOf, spaceLatex, symbolLatex, tokenLatex } from './tokens.js';

const DEGREE = '{}^\\circ';
const TALL_WHITE_BRACKETS: Readonly<Record<string, string | undefined>> = {
  '⟦': '\\left[\\!\\!\\left[',
  '⟧': '\\right]\\!\\!\\right]',
};

/** Without delimiters. */
export function toLatex({ body }: Formula, warnings: WarningLog): string {
  const [first, last] = [
    body.findIndex(({ kind }) => kind !== 'space'),
    body.findLastIndex(({ kind }) => kind !== 'space'),
  ];
  const text = new LatexWriter(warnings).row(body.slice(first, last + 1));
  // Markdown and others trim a formula, which would leave a backslash before the closing delimiter.
  return text.endsWith('\\ ') ? `${text}{}` : text;
}

class LatexWriter implements Writer {
  constructor(readonly warnings: WarningLog) {}

  row(row: Row): string {
    const pieces: string[] = [];
    for (let at = 0; at < row.length; at++) {
      const node = row[at];
      const face = isToken(node) ? faceOf(node) : undefined;
      if (face) {
        const same: string[] = [];
        for (let next: Node | undefined = node; isToken(next) && faceOf(next) === face; next = row[at + same.length])
          same.push(tokenLatex(next, this.warnings));
        pieces.push(command(face, joined(same)));
        at += same.length - 1;
      } else if (node.kind === 'space') {
        let { ems } = node;
        for (let next = row[at + 1]; next?.kind === 'space'; next = row[++at + 1]) ems += next.ems;
        pieces.push(spaceLatex(ems));
      } else if (isOperator(node, '°') && row[at - 1]?.kind === 'number') pieces.push('^\\circ');
      else pieces.push(this.node(node));
    }
    return joined(pieces);
  }

  private node(node: Exclude<Node, { kind: 'space' }>): string {
    switch (node.kind) {
      case 'fraction':
        return this.fraction(node);
      case 'root':
        return command(`sqrt${optional(this.row(node.index))}`, this.row(node.radicand));
      case 'scripts':
        return this.scripts(node);
      case 'fenced':
        return fencedTableLatex(node, this) ?? this.fenced(node);
      case 'bigOperator':
        return this.bigOperator(node);
      case 'limits':
        return this.limits(node);
      case 'accent':
        return accentLatex(node, this);
      case 'brace':
        return braceLatex(node, this);
      case 'arrow':
        return arrowLatex(node, this);
      case 'box':
        return boxLatex(node, this);
      case 'strike':
        return strikeLatex(node, this);
      case 'table':
        return tableLatex(node, this);
      case 'styled':
        return styledLatex(node, this);
      default:
        return tokenLatex(node, this.warnings);
    }
  }

  private fraction({ form, numerator, denominator }: Fraction): string {
    if (form === 'linear') return `${this.row(numerator)}/${this.row(denominator)}`;
    if (form === 'skewed') this.warnings.add('approximated', 'a slanted fraction is upright in LaTeX');
    return command(form === 'small' ? 'tfrac' : 'frac', this.row(numerator), this.row(denominator));
  }

  private scripts({ base, sub, sup, precedes }: Scripts): string {
    const primes = "'".repeat(leadingPrimes(sup));
    const lower = script('_', limitLatex(sub, this));
    const raised = limitLatex(sup.slice(primes.length), this);
    const upper = script('^', raised === DEGREE ? '\\circ' : raised);
    // A prime is a superscript, so nothing may come between it and the rest of that.
    const scripts = upper === '' ? primes + lower : lower + primes + upper;
    const text = this.row(base);
    if (precedes) return joined([`{}${scripts}`, text]);
    return (text === '' || endsInScript(only(base), text) ? `{${text}}` : text) + scripts;
  }

  private fenced({ open, close, parts, grows }: Fenced): string {
    const texts = parts.map((part) => this.row(part));
    const sign = (fence: string): string => fence && symbolLatex(fence, this.warnings);
    if (!grows || !parts.some(isTall)) {
      // A plain bar would make the minus in |-x| a binary operator.
      const isAmbiguous = open === '|' && close === '|' && /^[+-]/.test(texts[0]);
      return joined(isAmbiguous ? ['\\lvert', texts[0], '\\rvert'] : [sign(open), texts.join('|'), sign(close)]);
    }
    const isWhite = open in TALL_WHITE_BRACKETS || close in TALL_WHITE_BRACKETS;
    const grown = (side: string, fence: string): string =>
      TALL_WHITE_BRACKETS[fence] ?? (side + (sign(fence) || '.')).repeat(isWhite ? 2 : 1);
    return joined([grown('\\left', open), texts.join('\\middle|'), grown('\\right', close)]);
  }

  private bigOperator({ sign, lower, upper, hasLimitsBeside, body }: BigOperator): string {
    const symbol = symbolLatex(sign, this.warnings);
    const limits = this.limitScripts(lower, upper);
    const isUsual = limits === '' || hasLimitsBeside === INTEGRAL.test(sign);
    const placing = isUsual ? '' : hasLimitsBeside ? '\\nolimits' : '\\limits';
    const head = (symbol.startsWith('\\text') ? command('mathop', symbol) : symbol) + placing + limits;
    return joined([head, this.row(body)]);
  }

  private limits({ base, lower, upper, keepsSize }: Limits): string {
    const name = only(base);
    if (name?.kind === 'function') {
      const { text } = name;
      const head = isCommonFunction(text)
        ? `\\${text}${takesLimits(text) ? '' : '\\limits'}`
        : command('operatorname*', text);
      return head + this.limitScripts(lower, upper);
    }
    const isSign = isOperator(name, RELATION);
    if (lower.length > 0 && upper.length > 0 && !isSign && isToken(name) && name.text.length === 1)
      return `${command('mathop', this.row(base))}\\limits${this.limitScripts(lower, upper)}`;
    const over = joined([keepsSize ? '\\textstyle' : '', limitLatex(upper, this)]);
    return stackedOn(this.row(base), limitLatex(lower, this), over, isSign);
  }

  private limitScripts(lower: Row, upper: Row): string {
    return script('_', limitLatex(lower, this)) + script('^', limitLatex(upper, this));
  }
}

/** Whether a script after it would be a second one, or would be taken for a limit or a label. */
function endsInScript(node: Node | undefined, text: string): boolean {
  if (node?.kind === 'fenced') return node.close === '';
  if (node?.kind === 'fraction') return node.form === 'linear';
  if (isToken(node)) return node.kind !== 'function' && /\{\}\^[^{]*$/.test(text);
  return node !== undefined && ['scripts', 'bigOperator', 'limits', 'brace', 'styled'].includes(node.kind);
}
