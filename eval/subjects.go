package eval

import (
	"alg/eval/internal/brackets"
	"alg/eval/internal/clifford"
	"alg/eval/internal/core"
	"alg/eval/internal/extensors"
	"alg/eval/internal/geometry"
	"alg/eval/internal/lists"
	"alg/eval/internal/matrices"
	"alg/eval/internal/output"
	"alg/eval/internal/polynomials"
	"alg/eval/internal/scalars"
	"alg/eval/internal/solving"
	"alg/eval/internal/tensors"
	"alg/eval/internal/values"
	"alg/eval/internal/vectors"
)

// subjects lists the parts of the language, in the order of the reference.
func subjects() []core.Subject {
	return []core.Subject{
		values.Subject(),
		scalars.Subject(),
		lists.Subject(),
		matrices.Subject(),
		output.Subject(),
		brackets.Subject(),
		extensors.Subject(),
		geometry.Subject(),
		vectors.Subject(),
		polynomials.Subject(),
		polynomials.Commutative(),
		solving.Subject(),
		clifford.Subject(),
		tensors.Subject(),
	}
}
