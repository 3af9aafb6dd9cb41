package tensors

import (
	"alg/eval/internal/core"
)

var topics = []core.Topic{
	{Names: "tensor symmetric antisymmetric indices", Text: `tensor φ, v_a, S_{ab} symmetric, F_{abc} antisymmetric, W_{abcd} riemann
  declares tensors after use tensors(n). E_{ab} = ... defines one, which then takes any indices.
  T_{(ab)} and T_{[ab]} symmetrize and antisymmetrize, also across factors; |b| leaves an index out.
  assume R_{ab} == 0 adds a field equation, and substitute(t, R_{ab} -> 0) replaces a tensor`,
		Example: "use tensors(4); tensor F_{ab} antisymmetric; normal(F_{(ab)} + g^{cd} F_{ca} g_{db})", Gives: "-F_{ab}"},
	{Names: "derivative derivatives Box", Text: `∇_a X, X_{;a}, □X
  the covariant derivative of the next factor, also typed \nabla_a, after use tensors(n). X_{;ab} is ∇_b ∇_a X, and □ or \Box is ∇^a ∇_a`,
		Example: "use tensors(4); tensor v_a; normal(∇_a ∇_b v^a - ∇_b ∇_a v^a)", Gives: "R_{ba} v^{a}"},
}
