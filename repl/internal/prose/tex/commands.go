package tex

import (
	"strings"
	"sync"
)

// symbol is a command without arguments.
type symbol struct {
	kind kind
	sign string
}

// vocabulary holds all that may reach TeX by name. Each entry is in LaTeX itself, amsmath or amssymb.
type vocabulary struct {
	symbols map[string]symbol
	names   map[string]string // of the signs, for those that are typed as characters
}

var known = sync.OnceValue(func() vocabulary {
	v := vocabulary{map[string]symbol{}, map[string]string{}}
	add := func(k kind, pairs string) {
		for words := strings.Fields(pairs); len(words) > 0; words = words[2:] {
			if v.symbols[words[0]] = (symbol{k, words[1]}); v.names[words[1]] == "" {
				v.names[words[1]] = words[0]
			}
		}
	}
	add(letter, `alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ varkappa ϰ lambda λ
		mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω ell ℓ imath ı jmath ȷ`)
	add(upright, `Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω infty ∞ partial ∂ nabla ∇ emptyset ∅
		varnothing ∅ forall ∀ exists ∃ nexists ∄ neg ¬ lnot ¬ aleph ℵ hbar ℏ Re ℜ Im ℑ wp ℘ angle ∠ measuredangle ∡ triangle △ square □ Box □
		blacksquare ■ top ⊤ bot ⊥ prime ′ ldots … dots … dotsc … cdots ⋯ dotsb ⋯ vdots ⋮ ddots ⋱ flat ♭ sharp ♯ checkmark ✓ % % # # & & _ _ $ $`)
	add(operator, `pm ± mp ∓ times × div ÷ cdot ⋅ ast ∗ star ⋆ circ ∘ bullet ∙ cap ∩ cup ∪ sqcup ⊔ sqcap ⊓ wedge ∧ land ∧ vee ∨ lor ∨
		setminus ∖ smallsetminus ∖ oplus ⊕ ominus ⊖ otimes ⊗ odot ⊙ boxtimes ⊠ dagger † ddagger ‡ rtimes ⋊ ltimes ⋉ diamond ⋄ lrcorner ⌟ llcorner ⌞
		le ≤ leq ≤ leqslant ⩽ ge ≥ geq ≥ geqslant ⩾ ne ≠ neq ≠ nleq ≰ ngeq ≱ ll ≪ gg ≫ equiv ≡ sim ∼ simeq ≃ approx ≈ cong ≅ ncong ≇ propto ∝ doteq ≐
		prec ≺ succ ≻ preceq ⪯ succeq ⪰ in ∈ notin ∉ ni ∋ subset ⊂ supset ⊃ subseteq ⊆ supseteq ⊇ subsetneq ⊊ supsetneq ⊋ nsubseteq ⊈
		mid ∣ nmid ∤ parallel ∥ nparallel ∦ perp ⟂ vdash ⊢ models ⊨ triangleleft ◃ trianglelefteq ⊴ barwedge ⊼ doublebarwedge ⩞ therefore ∴ because ∵ colon :
		to → rightarrow → leftarrow ← gets ← leftrightarrow ↔ Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔ mapsto ↦ longmapsto ⟼ longrightarrow ⟶
		longleftarrow ⟵ longleftrightarrow ⟷ Longrightarrow ⟹ implies ⟹ Longleftarrow ⟸ impliedby ⟸ Longleftrightarrow ⟺ iff ⟺
		hookrightarrow ↪ twoheadrightarrow ↠ dashrightarrow ⇢ rightsquigarrow ⇝ uparrow ↑ downarrow ↓ bmod mod`)
	add(fence, `{ { } } lbrace { rbrace } lbrack [ rbrack ] langle ⟨ rangle ⟩ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ vert | lvert | rvert |
		| ‖ Vert ‖ lVert ‖ rVert ‖ backslash \`)
	add(large, `sum ∑ prod ∏ coprod ∐ bigcup ⋃ bigcap ⋂ bigwedge ⋀ bigvee ⋁ bigoplus ⨁ bigotimes ⨂ bigsqcup ⨆ int ∫ iint ∬ iiint ∭ oint ∮`)
	for name := range strings.FieldsSeq(`sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth exp log ln lg det dim ker deg gcd hom arg
		min max inf sup lim liminf limsup Pr`) {
		v.symbols[name] = symbol{function, name}
	}
	for name, width := range map[string]string{",": "0.17", ":": "0.22", ";": "0.28", " ": "0.33", "!": "0", "quad": "1", "qquad": "2"} {
		v.symbols[name] = symbol{space, width}
	}
	return v
})

// lookUp returns what follows the name in a list of pairs, or "".
func lookUp(pairs, name string) string {
	for words := strings.Fields(pairs); len(words) > 0; words = words[2:] {
		if words[0] == name {
			return words[1]
		}
	}
	return ""
}

func among(words, name string) bool {
	return !strings.Contains(name, " ") && strings.Contains(" "+words+" ", " "+name+" ")
}

const (
	// shorthands are what teachers commonly define for themselves, or take from other packages.
	shorthands = `R \mathbb{R} N \mathbb{N} Z \mathbb{Z} Q \mathbb{Q} C \mathbb{C} P \mathbb{P} F \mathbb{F} lt < gt > coloneqq := degree {}^\circ
		mod \quad\operatorname{mod}`
	// accents have the sign that MathML sets, and marks the combining character for plain text.
	accents = `hat ^ widehat ^ tilde ~ widetilde ~ bar ¯ overline ‾ vec → overrightarrow → overleftrightarrow ↔ dot ˙ ddot ¨ check ˇ breve ˘
		acute ´ grave ˋ underline _ overbrace ⏞ underbrace ⏟`
	marks = "hat \u0302 widehat \u0302 tilde \u0303 widetilde \u0303 bar \u0304 overline \u0305 vec \u20d7 dot \u0307 ddot \u0308"
	fonts = `mathbb mathbb mathcal mathcal mathscr mathcal mathfrak mathfrak mathbf mathbf boldsymbol boldsymbol bm boldsymbol mathrm mathrm
		mathit mathit mathsf mathsf mathtt mathtt`
	switches = `bf mathbf rm mathrm it mathit cal mathcal`
	texts    = `text text mbox text textrm text textnormal text textbf textbf textit textit emph textit texttt texttt`
	sizes    = "big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm Bigm middle"
	ignored  = "displaystyle textstyle limits nolimits nonumber notag allowbreak"
	// environments have their two fences, of which a dot is none.
	environments = `matrix .. smallmatrix .. pmatrix () bmatrix [] Bmatrix {} vmatrix || Vmatrix ‖‖ cases {. array .. aligned .. gathered ..`
	// displays are the environments that LaTeX takes only outside a formula, with those that do the same inside one.
	displays = `align aligned split aligned eqnarray aligned gather gathered multline gathered equation gathered displaymath gathered`
)

// styled returns a letter or digit in one of Unicode's mathematical alphabets, since browsers have no other way to choose one.
func styled(font string, r rune) rune {
	if odd := lookUp(map[string]string{
		"mathbb":   "C ℂ H ℍ N ℕ P ℙ Q ℚ R ℝ Z ℤ",
		"mathcal":  "B ℬ E ℰ F ℱ H ℋ I ℐ L ℒ M ℳ R ℛ e ℯ g ℊ o ℴ",
		"mathfrak": "C ℭ H ℌ I ℑ R ℜ Z ℨ",
	}[font], string(r)); odd != "" {
		return []rune(odd)[0]
	}
	first := map[string][2]rune{
		"mathbf": {'𝐀', '𝟎'}, "boldsymbol": {'𝑨', '𝟎'}, "mathbb": {'𝔸', '𝟘'}, "mathcal": {'𝒜', '0'}, "mathfrak": {'𝔄', '0'},
		"mathsf": {'𝖠', '𝟢'}, "mathtt": {'𝙰', '𝟶'},
	}[font]
	switch {
	case first[0] == 0:
	case 'A' <= r && r <= 'Z':
		return first[0] + r - 'A'
	case 'a' <= r && r <= 'z':
		return first[0] + 26 + r - 'a'
	case '0' <= r && r <= '9':
		return first[1] + r - '0'
	}
	return r
}
