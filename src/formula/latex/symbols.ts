/** Each character, and then its command without the backslash. LaTeX, amsmath and amssymb have them all. */
const COMMANDS = `
αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa ϰvarkappa λlambda μmu νnu ξxi
πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ϝdigamma
ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ϒUpsilon ΦPhi ΨPsi ΩOmega
ℵaleph ℶbeth ℷgimel ℸdaleth ℏhbar ħhbar ℓell ℘wp ℜRe ℑIm ℧mho ðeth ıimath ȷjmath ℲFinv ⅁Game ∞infty ∂partial ∇nabla
∅varnothing ⌀varnothing ∀forall ∃exists ∄nexists ∁complement ¬neg ∠angle ∡measuredangle ∢sphericalangle ⊤top ⊥perp ⟂perp
√surd ′prime ‵backprime △triangle ▽triangledown ▲blacktriangle ▼blacktriangledown □square ◻square ■blacksquare
◊lozenge ◇Diamond ⧫blacklozenge ★bigstar ○bigcirc ◯bigcirc ♣clubsuit ♦diamondsuit ♢diamondsuit ♥heartsuit ♡heartsuit
♠spadesuit ♭flat ♮natural ♯sharp ✓checkmark ✠maltese ¥yen £pounds ®circledR ⓈcircledS †dagger ‡ddagger §S ¶P
…ldots ⋯cdots ⋮vdots ⋱ddots ∴therefore ∵because
±pm ∓mp ×times ÷div ⋅cdot ·cdot ∘circ •bullet ∙bullet ⋆star ⋄diamond ∖setminus ∩cap ∪cup ⊎uplus ⊓sqcap ⊔sqcup ∧wedge ∨vee
⊕oplus ⊖ominus ⊗otimes ⊘oslash ⊙odot ⊚circledcirc ⊛circledast ⊝circleddash ⊞boxplus ⊟boxminus ⊠boxtimes ⊡boxdot ≀wr
∔dotplus ⋉ltimes ⋊rtimes ⋋leftthreetimes ⋌rightthreetimes ⋇divideontimes ⊺intercal ⊻veebar ⊼barwedge ⋎curlyvee
⋏curlywedge ⋒Cap ⋓Cup ⨿amalg ◁triangleleft ▷triangleright ◃triangleleft ▹triangleright
≤le ≥ge ≠ne ≡equiv ≈approx ≅cong ≃simeq ∼sim ∽backsim ⋍backsimeq ≂eqsim ≊approxeq ≍asymp ∝propto ≪ll ≫gg ⋘lll ⋙ggg
≦leqq ≧geqq ⩽leqslant ⩾geqslant ⪕eqslantless ⪖eqslantgtr ≲lesssim ≳gtrsim ⪅lessapprox ⪆gtrapprox ≶lessgtr ≷gtrless
⋚lesseqgtr ⋛gtreqless ⪋lesseqqgtr ⪌gtreqqless ⋖lessdot ⋗gtrdot ≐doteq ≑doteqdot ≒fallingdotseq ≓risingdotseq ≖eqcirc
≗circeq ≜triangleq ≏bumpeq ≎Bumpeq ≺prec ≻succ ⪯preceq ⪰succeq ≼preccurlyeq ≽succcurlyeq ≾precsim ≿succsim ⋞curlyeqprec
⋟curlyeqsucc ⪷precapprox ⪸succapprox ∈in ∊in ∉notin ∋ni ∍backepsilon ⊂subset ⊃supset ⊆subseteq ⊇supseteq ⫅subseteqq ⫆supseteqq
⋐Subset ⋑Supset ⊊subsetneq ⊋supsetneq ⫋subsetneqq ⫌supsetneqq ⊏sqsubset ⊐sqsupset ⊑sqsubseteq ⊒sqsupseteq ⊢vdash ⊣dashv
⊨vDash ⊧models ⊩Vdash ⊪Vvdash ∣mid ∥parallel ⊲vartriangleleft ⊳vartriangleright ⊴trianglelefteq ⊵trianglerighteq ⋈bowtie
⌣smile ⌢frown ⌒frown ≬between ⋔pitchfork ⊸multimap ϶backepsilon
≮nless ≯ngtr ≰nleq ≱ngeq ⪇lneq ⪈gneq ≨lneqq ≩gneqq ⋦lnsim ⋧gnsim ⪉lnapprox ⪊gnapprox ≁nsim ≇ncong ⊀nprec ⊁nsucc ⋠npreceq
⋡nsucceq ⋨precnsim ⋩succnsim ⪵precneqq ⪶succneqq ⊈nsubseteq ⊉nsupseteq ∤nmid ∦nparallel ⊬nvdash ⊭nvDash ⊮nVdash ⊯nVDash
⋪ntriangleleft ⋫ntriangleright ⋬ntrianglelefteq ⋭ntrianglerighteq
→to ←leftarrow ↔leftrightarrow ↑uparrow ↓downarrow ↕updownarrow ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ⇑Uparrow
⇓Downarrow ⇕Updownarrow ↦mapsto ⟶longrightarrow ⟵longleftarrow ⟷longleftrightarrow ⟹Longrightarrow ⟸Longleftarrow
⟺Longleftrightarrow ⟼longmapsto ↗nearrow ↘searrow ↙swarrow ↖nwarrow ↩hookleftarrow ↪hookrightarrow ⇀rightharpoonup
⇁rightharpoondown ↼leftharpoonup ↽leftharpoondown ↾upharpoonright ↿upharpoonleft ⇂downharpoonright ⇃downharpoonleft
⇌rightleftharpoons ⇋leftrightharpoons ⇄rightleftarrows ⇆leftrightarrows ⇉rightrightarrows ⇇leftleftarrows ⇈upuparrows
⇊downdownarrows ↠twoheadrightarrow ↞twoheadleftarrow ↣rightarrowtail ↢leftarrowtail ↫looparrowleft ↬looparrowright
↶curvearrowleft ↷curvearrowright ↺circlearrowleft ↻circlearrowright ↰Lsh ↱Rsh ⇚Lleftarrow ⇛Rrightarrow ⇝rightsquigarrow
↭leftrightsquigarrow ⇢dashrightarrow ⇠dashleftarrow ↚nleftarrow ↛nrightarrow ↮nleftrightarrow ⇍nLeftarrow ⇏nRightarrow
⇎nLeftrightarrow
∑sum ∏prod ∐coprod ⋃bigcup ⋂bigcap ⋀bigwedge ⋁bigvee ⨀bigodot ⨁bigoplus ⨂bigotimes ⨄biguplus ⨆bigsqcup ∫int ∬iint ∭iiint
∮oint ∯oiint ∰oiiint
⟨langle ⟩rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ⌜ulcorner ⌝urcorner ⌞llcorner ⌟lrcorner ‖| {{ }} ## $$ %% && __ \\backslash`;

/** Those that have no command of their own. */
const SPELLED: Readonly<Record<string, string | undefined>> = {
  '−': '-',
  '∗': '*',
  '∶': ':',
  '∕': '/',
  '⁄': '/',
  '≔': ':=',
  '≕': '=:',
  '⟦': '[\\![',
  '⟧': ']\\!]',
  '^': '\\hat{}',
  ˆ: '\\hat{}',
  '˜': '\\tilde{}',
  '¯': '\\bar{}',
  '˙': '\\dot{}',
  '¨': '\\ddot{}',
  '´': '\\acute{}',
  '`': '\\grave{}',
  '"': '\\text{"}',
  '°': '{}^\\circ',
  '℃': '{}^\\circ\\mathrm{C}',
  '℉': '{}^\\circ\\mathrm{F}',
  '¹': '{}^1',
  '²': '{}^2',
  '³': '{}^3',
  '½': '\\tfrac{1}{2}',
  '¼': '\\tfrac{1}{4}',
  '¾': '\\tfrac{3}{4}',
  '≙': '\\stackrel{\\wedge}{=}',
  '≝': '\\stackrel{\\text{def}}{=}',
  '≟': '\\stackrel{?}{=}',
  '≌': '\\stackrel{\\backsim}{=}',
  ƛ: '\\bar{}\\mkern-9mu\\lambda',
  ⅆ: '\\mathrm{d}',
  ⅇ: '\\mathrm{e}',
  ⅈ: '\\mathrm{i}',
  ⅉ: '\\mathrm{j}',
  ⅅ: '\\mathrm{D}',
  ℎ: 'h',
  ο: 'o',
  '\ufffd': '?',
};
/** The nearest that LaTeX has. */
export const SIMILAR: Readonly<Record<string, string | undefined>> = {
  '∲': '∮',
  '∳': '∮',
  '⥂': '⇄',
  '⥄': '⇄',
  '▭': '□',
};
/** TeX has no commands for the Greek capitals that look like Latin ones. */
const GREEK_CAPITALS = 'ΑΒΕΖΗΙΚΜΝΟΡΤΧ';
const LATIN_CAPITALS = 'ABEZHIKMNOPTX';
const PLAIN = /^[a-zA-Z0-9!'()*+,\-./:;<=>?@[\]|]$/;
const COMBINING_SLASH = '\u0338';

let commands: Map<string, string> | undefined;

export function symbolCommands(): ReadonlyMap<string, string> {
  commands ??= new Map(
    COMMANDS.trim()
      .split(/\s/)
      .map((entry) => [entry[0], `\\${entry.slice(1)}`]),
  );
  return commands;
}

/** How one character is typed in math mode; undefined if it cannot be. */
export function mathSymbol(character: string): string | undefined {
  if (PLAIN.test(character)) return character;
  const known = symbolCommands().get(character) ?? SPELLED[character];
  if (known) return known;
  if (GREEK_CAPITALS.includes(character)) return `\\mathrm{${LATIN_CAPITALS[GREEK_CAPITALS.indexOf(character)]}}`;
  const [plain, mark] = character.normalize('NFD');
  const negated = mark === COMBINING_SLASH ? mathSymbol(plain) : undefined;
  return negated && `\\not${negated}`;
}
