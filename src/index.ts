export type { ConvertOptions, InspectOptions } from './api/options.js';
export { checkOptions } from './api/validate.js';
export { type ErrorCode, MetafileError } from './base/errors.js';
export type { Warning, WarningCode } from './base/warnings.js';
export { type Conversion, convert } from './convert.js';
export { detect, type Grade, hasMetafileExtension, MAX_INPUT_BYTES } from './input/detect.js';
export { type DocumentMember, isDocument, metafilesInDocument } from './input/document.js';
export { type Box, inspect, type MetafileInfo } from './inspect.js';
