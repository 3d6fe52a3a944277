import { IDENTITY, readMatrix } from '../../../scene/matrix.js';
import { lowByte, readArray, readPointF, readRect } from '../fields.js';
import { DEFAULT_FORMAT } from '../objects/fonts.js';
import { fontAt, readBrushId, stringFormatAt } from '../objects/objects.js';
import { DriverStringOption, drawDriverString } from '../text/driver-string.js';
import { drawString } from '../text/strings.js';
import { TextPainter } from '../text/text-painter.js';
import type { PlusHandlers } from './record-handlers.js';
import { EmfPlus } from './record-types.js';

const POINT_SIZE = 8;
const MATRIX_SIZE = 24;

export const textRecords: PlusHandlers = {
  [EmfPlus.DrawString](data, flags, graphics) {
    const [brush, font] = [readBrushId(data, flags, graphics), fontAt(graphics, lowByte(flags))];
    const [format, length, box] = [stringFormatAt(graphics, data.u32()) ?? DEFAULT_FORMAT, data.u32(), readRect(data)];
    if (length > 0) drawString(new TextPainter(graphics, brush, font), data.utf16(length), format, box);
  },
  [EmfPlus.DrawDriverString](data, flags, graphics) {
    const [brush, font] = [readBrushId(data, flags, graphics), fontAt(graphics, lowByte(flags))];
    const [options, hasMatrix, count] = [data.u32(), data.u32() !== 0, data.u32()];
    const codes = readArray(data, count, 2, () => data.u16());
    // With realized advances only the first position matters, and the others need not be there.
    const lacksPositions = data.remaining < count * POINT_SIZE + (hasMatrix ? MATRIX_SIZE : 0);
    const stated = options & DriverStringOption.RealizedAdvance && lacksPositions ? 1 : count;
    const positions = readArray(data, stated, POINT_SIZE, readPointF);
    const matrix = hasMatrix ? readMatrix(data) : IDENTITY;
    if (count > 0) drawDriverString(new TextPainter(graphics, brush, font), { options, codes, positions, matrix });
  },
};
