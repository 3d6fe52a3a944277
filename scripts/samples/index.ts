import { chart } from './chart.ts';
import { diagram } from './diagram.ts';
import { formula } from './formula.ts';
import { landscape } from './landscape.ts';

export const samples = {
  'landscape.wmf': landscape,
  'formula.wmf': formula,
  'chart.emf': chart,
  'diagram.emf': diagram,
};
