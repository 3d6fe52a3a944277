import { chart } from './chart.js';
import { formula } from './formula.js';
import { landscape } from './landscape.js';

export const samples = { 'landscape.wmf': landscape, 'chart.emf': chart, 'formula.wmf': formula };
