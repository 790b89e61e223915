"""All that may stand in a formula. Each is in LaTeX, amsmath, amssymb or xcolor, and can only set maths."""

import unicodedata


def _commands(names: str) -> frozenset[str]:
    return frozenset(f"\\{name}" for name in names.split())


DELIMITERS = frozenset("()[]|./<>") | _commands(
    """{ } | langle rangle lceil rceil lfloor rfloor lbrace rbrace lbrack rbrack vert Vert lvert rvert lVert rVert
    backslash uparrow downarrow updownarrow Uparrow Downarrow Updownarrow"""
)
LETTERS = _commands(
    """alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa varkappa lambda mu nu xi pi varpi
    rho varrho sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi
    Omega infty partial nabla ell prime circ ast star top bot perp dagger pm mp"""
)
OPERATORS = _commands(
    """sum prod coprod int iint iiint oint bigcup bigcap bigvee bigwedge bigoplus bigotimes bigodot biguplus bigsqcup
    lim liminf limsup max min sup inf det gcd Pr arg cos cosh cot coth csc deg dim exp hom ker lg ln log sec sin sinh
    tan tanh arccos arcsin arctan"""
)
SYMBOLS = (LETTERS | OPERATORS | DELIMITERS) | _commands(
    """, : ; ! % & # $ _ quad qquad enspace thinspace displaystyle textstyle scriptstyle scriptscriptstyle
    aleph beth hbar hslash imath jmath wp Re Im emptyset varnothing forall exists nexists neg lnot angle measuredangle
    triangle square blacksquare Box Diamond lozenge blacktriangle bigstar checkmark surd flat natural sharp clubsuit
    diamondsuit heartsuit spadesuit complement therefore because dots ldots cdots vdots ddots dotsc dotsb colon
    times div cdot bullet cap cup uplus sqcap sqcup vee wedge lor land setminus smallsetminus wr diamond oplus ominus
    otimes oslash odot bigcirc ddagger amalg bigtriangleup bigtriangledown triangleleft triangleright ltimes rtimes
    boxplus boxminus boxtimes bmod le leq ge geq ne neq leqslant geqslant ll gg lesssim gtrsim equiv sim simeq approx
    cong asymp doteq propto triangleq prec succ preceq succeq subset supset subseteq supseteq subsetneq supsetneq
    sqsubset sqsupset sqsubseteq sqsupseteq in ni notin vdash dashv models vDash Vdash mid nmid parallel nparallel
    smile frown bowtie nless ngtr nleq ngeq nsim ncong nsubseteq nsupseteq not to gets mapsto longmapsto leftarrow
    rightarrow leftrightarrow Leftarrow Rightarrow Leftrightarrow longleftarrow longrightarrow longleftrightarrow
    Longleftarrow Longrightarrow Longleftrightarrow implies impliedby iff hookleftarrow hookrightarrow nearrow searrow
    swarrow nwarrow leftharpoonup rightharpoonup leftharpoondown rightharpoondown rightleftharpoons leadsto
    rightsquigarrow twoheadrightarrow rightarrowtail rightrightarrows leftrightarrows nrightarrow circlearrowleft
    circlearrowright curvearrowleft curvearrowright"""
)
SIZES = _commands(" ".join(size + side for size in ("big", "Big", "bigg", "Bigg") for side in ("", "l", "m", "r")))
WITH_OPTION = _commands("sqrt xrightarrow xleftarrow")
ARGUMENTS = dict.fromkeys(
    WITH_OPTION
    | _commands(
        """mathrm mathit mathbf mathsf mathtt mathcal mathbb mathfrak mathnormal boldsymbol hat check tilde
        acute grave dot ddot dddot breve bar vec mathring widehat widetilde overline underline overbrace underbrace
        overrightarrow overleftarrow overleftrightarrow boxed phantom hphantom vphantom pmod mod mathop mathbin mathrel
        mathord mathopen mathclose mathpunct"""
    ),
    1,
) | dict.fromkeys(_commands("frac dfrac tfrac cfrac binom dbinom tbinom overset underset stackrel"), 2)
TEXTS = _commands("text textrm textit textbf textsf texttt mbox")
COLORS = ("red", "blue", "black", "white", "gray", "cyan", "magenta", "yellow", "orange", "purple", "teal", "green")
# With the most columns that each has.
ENVIRONMENTS = {f"{kind}matrix": 10 for kind in ("", "p", "b", "B", "v", "V", "small")} | {
    "cases": 2,
    "aligned": 20,
    "gathered": 1,
    "array": 0,  # it says itself
}

_SIGNS = """∞infty ∂partial ∇nabla ℓell ∘circ ⊥perp ±pm ∓mp ×times ÷div ·cdot ⋅cdot ≤le ≥ge ≠ne ≈approx ≡equiv ∼sim
    ≅cong ∝propto ≪ll ≫gg ∈in ∉notin ⊂subset ⊃supset ⊆subseteq ⊇supseteq ∩cap ∪cup ∧wedge ∨vee ¬neg ∀forall ∃exists
    ∅emptyset ∠angle △triangle □square ∥parallel →to ←gets ↔leftrightarrow ↑uparrow ↓downarrow ⇒Rightarrow ⇐Leftarrow
    ⇔Leftrightarrow ↦mapsto ∑sum ∏prod ∫int √surd ⊕oplus ⊗otimes …ldots ⋯cdots ⟨langle ⟩rangle ✓checkmark ★bigstar
    ∴therefore ∵because ⊢vdash ℏhbar εvarepsilon ϵepsilon φvarphi ϕphi ςvarsigma λlambda ΛLambda"""


def _greek() -> dict[str, str]:
    words = {letter: unicodedata.name(letter, "").rpartition(" ")[2] for letter in map(chr, range(0x391, 0x3CA))}
    spelt = {letter: "\\" + (word.title() if letter.isupper() else word.lower()) for letter, word in words.items()}
    return {letter: command for letter, command in spelt.items() if command in LETTERS}


# The maths for characters that pdflatex does not know by themselves.
CHARACTERS = (
    _greek()
    | {sign[0]: f"\\{sign[1:]}" for sign in _SIGNS.split()}
    | {"−": "-", "′": "'", "″": "''"}
    | {letter: f"\\mathbb{{{own}}}" for letter, own in zip("ℕℤℚℝℂ", "NZQRC", strict=True)}
    | {letter: f"\\mathrm{{{own}}}" for letter, own in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True)}
    | {small: f"{{}}_{own}" for small, own in zip("₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₙ", "0123456789+-ijkn", strict=True)}
    | {small: f"{{}}^{own}" for small, own in zip("⁰⁴⁵⁶⁷⁸⁹⁺⁻ⁱⁿ", "0456789+-in", strict=True)}
)
