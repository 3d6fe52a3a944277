export { type Conversion, convert } from './api/convert.js';
export { isEquationObject } from './api/equation-object.js';
export type { BinaryInput } from './api/guarded.js';
export { type Box, inspect, type MetafileInfo } from './api/inspect.js';
export type { ConvertOptions, Format, InspectOptions } from './api/options.js';
export type { FormulaInfo } from './api/results.js';
export { type RewriteOptions, type Rewriting, type RewrittenMember, rewrite } from './api/rewrite.js';
export { checkOptions } from './api/validate.js';
export { type ErrorCode, MetafileError } from './base/errors.js';
export type { Warning, WarningCode } from './base/warnings.js';
export {
  type DocumentMember,
  type EquationMember,
  equationsInDocument,
  isDocument,
  isSpool,
  metafilesInDocument,
} from './documents/document.js';
export { detect, type Grade, hasMetafileExtension, MAX_INPUT_BYTES } from './metafile/input/detect.js';
