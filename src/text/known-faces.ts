import { CodePage } from './encodings/code-pages.js';
import { ARIMO, type BundledFamily, CALADEA, CARLITO, COUSINE, DEJAVU_SANS, TINOS } from './files/bundled.js';
import type { LineMetrics } from './files/font-file.js';

/** How a face is drawn without its own font. */
export interface StandIn {
  readonly family: BundledFamily;
  /** Widens the bundled letters to about the original's. */
  readonly stretch: number;
  /** The original's, since they decide the size and place of its text. */
  readonly metrics: LineMetrics;
  /** Whether every letter has the original's width, so that an installed original would add nothing. */
  readonly isTwin: boolean;
  /** The code page of the language that the face was made for. */
  readonly codePage?: number;
}

const EM = 2048;

/** Ascent, descent, average width and line gap, in 2048ths of an em. */
type Metrics = readonly [number, number, number, number?];

export function lineMetrics([ascent, descent, averageWidth, lineGap = 0]: Metrics): LineMetrics {
  return { ascent: ascent / EM, descent: descent / EM, averageWidth: averageWidth / EM, lineGap: lineGap / EM };
}

function like(family: BundledFamily, stretch: number, metrics: Metrics, codePage?: number): StandIn {
  return { family, stretch, metrics: lineMetrics(metrics), isTwin: false, codePage };
}

const twin = (family: BundledFamily, metrics: Metrics): StandIn => ({ ...like(family, 1, metrics), isTwin: true });

const tallWhenSmall = (face: StandIn): StandIn => ({ ...face, metrics: { ...face.metrics, isTallWhenSmall: true } });

const SANS = tallWhenSmall(twin(ARIMO, [1854, 434, 904, 67]));
const SERIF = tallWhenSmall(twin(TINOS, [1825, 443, 821, 87]));
const MONOSPACE = twin(COUSINE, [1705, 615, 1229]);
const NARROW = like(ARIMO, 0.82, [1888, 431, 741, 31]);
/** Older East Asian faces fill the em exactly, and their Latin letters are half as wide. */
const SQUARE: Metrics = [1760, 288, 1024];
const HALF_WIDTH = 0.5 / 0.6;

/** By `nameKey`. A name also matches the longest key that it starts with. */
const FACES: readonly (readonly [string, StandIn])[] = [
  ['arial helvetica arimo liberationsans albany nimbussans swiss', SANS],
  ['timesnewroman timesroman times tmsrmn tinos liberationserif thorndale nimbusroman', SERIF],
  ['couriernew courier cousine liberationmono cumberland nimbusmono', MONOSPACE],
  ['calibri carlito', twin(CARLITO, [1950, 550, 1037])],
  ['cambria cambriamath caladea', twin(CALADEA, [1946, 455, 1100])],
  ['dejavusans', twin(DEJAVU_SANS, [1901, 483, 1038])],

  ['arialnarrow helveticanarrow liberationsansnarrow aptosnarrow', NARROW],
  ['arialblack', like(ARIMO, 1.15, [2254, 634, 1131])],
  ['arialunicodems', like(ARIMO, 1, [2189, 555, 904])],
  ['tahoma msshelldlg2', like(ARIMO, 1, [2049, 423, 910])],
  ['microsoftsansserif mssansserif msshelldlg helv geneva', like(ARIMO, 1, [1888, 430, 901])],
  ['system', like(ARIMO, 1, [1920, 443, 1034])],
  ['smallfonts', like(ARIMO, 1, [1854, 434, 1024])],
  ['segoeui', like(ARIMO, 1, [2210, 514, 1104])],
  ['aptos', like(ARIMO, 0.98, [2068, 563, 1150])],
  ['verdana bitstreamverasans msreferencesansserif', like(DEJAVU_SANS, 1, [2059, 430, 1041])],
  ['lucidasans lucidagrande', like(DEJAVU_SANS, 0.96, [1980, 432, 1003])],
  ['trebuchet', like(ARIMO, 1.03, [1923, 455, 929])],
  ['centurygothic avantgarde', like(ARIMO, 1.08, [2060, 451, 995])],
  ['comicsans', like(ARIMO, 1.05, [2257, 597, 1202])],
  ['franklingothic', like(ARIMO, 0.95, [1877, 445, 877])],
  ['impact haettenschweiler', like(ARIMO, 0.88, [2066, 432, 837])],
  ['candara corbel gillsans', like(CARLITO, 1.03, [1950, 550, 1060])],
  ['georgia', like(TINOS, 1.09, [1878, 449, 901])],
  ['constantia', like(CALADEA, 1.05, [1950, 550, 1110])],
  ['garamond', like(TINOS, 0.96, [1765, 539, 793])],
  ['bookantiqua palatino', like(TINOS, 1.09, [1891, 578, 912])],
  ['bookman', like(TINOS, 1.2, [1929, 475, 1008])],
  ['century newcenturyschlbk', like(TINOS, 1.12, [2019, 443, 951])],
  ['msserif newyork euclid', like(TINOS, 1, [1825, 443, 821])],
  ['consolas', like(COUSINE, 0.916, [1884, 514, 1126])],
  ['lucidaconsole lucidasanstypewriter', like(COUSINE, 1, [1616, 432, 1234])],
  ['fixedsys terminal monaco menlo dejavusansmono', like(COUSINE, 1, [1901, 483, 1233])],
  ['david', like(TINOS, 0.95, [1505, 543, 810], CodePage.Hebrew)],

  ['msgothic msゴシック msmincho ms明朝', like(COUSINE, HALF_WIDTH, SQUARE, CodePage.Japanese)],
  ['mspgothic mspゴシック msuigothic', like(ARIMO, 0.92, [1760, 288, 856], CodePage.Japanese)],
  ['mspmincho msp明朝', like(TINOS, 1, [1760, 288, 840], CodePage.Japanese)],
  ['yumincho 游明朝 hgp hgs', like(TINOS, 1.05, [1802, 400, 1024], CodePage.Japanese)],
  ['meiryo メイリオ', like(DEJAVU_SANS, 0.96, [2171, 901, 1958], CodePage.Japanese)],
  ['yugothic 游ゴシック', like(ARIMO, 1.03, [2017, 619, 1980], CodePage.Japanese)],
  [
    'simsun nsimsun 宋体 新宋体 simhei 黑体 kaiti 楷体 fangsong 仿宋 lisu 隶书 youyuan 幼圆',
    like(COUSINE, HALF_WIDTH, SQUARE, CodePage.SimplifiedChinese),
  ],
  [
    'stsong 华文宋体 stzhongsong 华文中宋 stkaiti 华文楷体 stfangsong 华文仿宋 stxingkai 华文行楷 stxinwei 华文新魏 方正',
    like(TINOS, 1, [1760, 400, 900], CodePage.SimplifiedChinese),
  ],
  ['stxihei 华文 pingfangsc 苹方 思源', like(ARIMO, 1, [1864, 400, 1024], CodePage.SimplifiedChinese)],
  ['microsoftyahei 微软雅黑', like(ARIMO, 1.08, [2167, 536, 1187], CodePage.SimplifiedChinese)],
  ['dengxian 等线', like(ARIMO, 0.97, [1659, 475, 915], CodePage.SimplifiedChinese)],
  ['pmingliu 新細明體', like(TINOS, 0.95, [1640, 408, 1024], CodePage.TraditionalChinese)],
  ['mingliu 細明體 dfkaisb 標楷體 華康', like(COUSINE, HALF_WIDTH, [1640, 408, 1024], CodePage.TraditionalChinese)],
  ['microsoftjhenghei 微軟正黑體', like(ARIMO, 1.05, [2203, 521, 1187], CodePage.TraditionalChinese)],
  ['malgungothic 맑은고딕', like(ARIMO, 1.02, [2229, 495, 949], CodePage.Korean)],
  ['gulim 굴림 dotum 돋움 nanum 나눔 함초롬 한컴 휴먼', like(ARIMO, 1.03, SQUARE, CodePage.Korean)],
  ['batang 바탕 gungsuh 궁서', like(TINOS, 1.12, SQUARE, CodePage.Korean)],
  ['gulimche 굴림체 dotumche 돋움체 batangche 바탕체', like(COUSINE, HALF_WIDTH, SQUARE, CodePage.Korean)],
];

const BY_KEY = new Map(FACES.flatMap(([keys, standIn]) => keys.split(' ').map((key) => [key, standIn] as const)));

/** What may follow a twin's name without making it another design: a style, a vendor or a script. */
const SAME_DESIGN = /^(bold|italic|oblique|regular|roman|standard|ps|mt|ce|cyr|greek|tur|baltic|\([^()]*\))*$/;
const NARROW_NAME = /narrow|cond|compressed/;
const NARROW_STRETCH = 0.82;

/** Undefined for a name that is not known. */
export function knownFace(key: string): StandIn | undefined {
  for (let length = key.length; length > 0; length--) {
    const standIn = BY_KEY.get(key.slice(0, length));
    if (!standIn) continue;
    const rest = key.slice(length);
    return SAME_DESIGN.test(rest) ? standIn : variantOf(standIn, rest);
  }
  return undefined;
}

export type FaceClass = BundledFamily['generic'];

const BY_CLASS = { 'sans-serif': SANS, serif: SERIF, monospace: MONOSPACE } as const;

/** Goes by the words in the name, then by the class that the file states. */
export function guessFace(key: string, stated: FaceClass = 'sans-serif'): StandIn {
  if (/mono(?!type)|typewriter|console|lettergothic/.test(key)) return variantOf(MONOSPACE, key);
  if (/sans|gothic|grotes/.test(key)) return variantOf(SANS, key);
  return variantOf(/serif|roman|antiqua|mincho|song|myungjo/.test(key) ? SERIF : BY_CLASS[stated], key);
}

function variantOf(standIn: StandIn, words: string): StandIn {
  const narrowing = NARROW_NAME.test(words) ? NARROW_STRETCH : 1;
  const metrics = { ...standIn.metrics, averageWidth: standIn.metrics.averageWidth * narrowing };
  return { ...standIn, metrics, stretch: standIn.stretch * narrowing, isTwin: false };
}
