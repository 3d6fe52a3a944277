export type { ConvertOptions, InspectOptions } from './api/options.js';
export { checkOptions } from './api/validate.js';
export { type ErrorCode, MetafileError } from './base/errors.js';
export type { Warning, WarningCode } from './base/warnings.js';
export { type Conversion, convert } from './convert.js';
export type { Grade } from './input/detect.js';
export { type Box, inspect, type MetafileInfo } from './inspect.js';
