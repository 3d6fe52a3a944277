import { chart } from './chart.js';
import { diagram } from './diagram.js';
import { formula } from './formula.js';
import { landscape } from './landscape.js';

export const samples = {
  'landscape.wmf': landscape,
  'formula.wmf': formula,
  'chart.emf': chart,
  'diagram.emf': diagram,
};
