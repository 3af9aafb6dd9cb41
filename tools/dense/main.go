// Command dense writes the AVX2 twins of the kernels of package dense, whose Go versions say what they do. Run it with make generate.
package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A vector has four lanes of eight bytes.
const vectorBytes = 32

type vector = reg.VecVirtual

func main() {
	addBlocks()
	addLinear()
	dot()
	progress()
	butterflies("spread", func(m prime, x, y operand.Mem, r root) {
		a, b := m.below(load(x)), m.times(load(y), r)
		build.VMOVDQU(apply(build.VPADDQ, b, a), x)
		build.VMOVDQU(apply(build.VPSUBQ, b, apply(build.VPADDQ, m.twice, a)), y)
	})
	butterflies("gather", func(m prime, x, y operand.Mem, r root) {
		a, b := load(x), load(y)
		build.VMOVDQU(m.below(apply(build.VPADDQ, b, a)), x)
		build.VMOVDQU(m.times(apply(build.VPSUBQ, b, apply(build.VPADDQ, m.twice, a)), r), y)
	})
	build.Generate()
}

// apply returns the result of an instruction, whose operands come in Go's order.
func apply(instruction func(...operand.Op), x, y operand.Op) vector {
	v := build.YMM()
	instruction(x, y, v)
	return v
}

func load(from operand.Mem) vector {
	v := build.YMM()
	build.VMOVDQU(from, v)
	return v
}

func upper(x vector) vector { return apply(build.VPSRLQ, operand.U8(32), x) }

func product(x, y operand.Op) vector { return apply(build.VPMULUDQ, x, y) }

func sum(x, y operand.Op) vector { return apply(build.VPADDQ, x, y) }

func base(name string) operand.Mem {
	return operand.Mem{Base: build.Load(build.Param(name).Base(), build.GP64())}
}

func broadcast(name string) vector {
	v := build.YMM()
	build.VMOVQ(build.Load(build.Param(name), build.GP64()), v.AsX())
	build.VPBROADCASTQ(v.AsX(), v)
	return v
}

func length(name string) reg.Register { return build.Load(build.Param(name).Len(), build.GP64()) }

// loop repeats body with k from 0 up to count, which is positive, in steps.
func loop(label string, count reg.Register, step uint8, body func(k reg.Register)) {
	k := build.GP64()
	build.XORQ(k, k)
	build.Label(label)
	body(k)
	build.ADDQ(operand.U8(step), k)
	build.CMPQ(k, count)
	build.JL(operand.LabelRef(label))
}

func begin(name, signature string) {
	build.TEXT(name+"AVX2", build.NOSPLIT, signature)
	build.Pragma("noescape")
}

func end() {
	build.VZEROUPPER()
	build.RET()
}

func addBlocks() {
	begin("addBlocks", "func(sums []int64, c int64, offsets []int32, blocks [][4]int64)")
	sums, offsets, blocks, c := base("sums"), base("offsets"), base("blocks"), broadcast("c")
	loop("next", length("blocks"), 1, func(k reg.Register) {
		at := build.GP64()
		build.MOVL(offsets.Idx(k, 4), at.As32())
		build.VMOVDQU(sum(sums.Idx(at, 8), apply(build.VPMULDQ, blocks, c)), sums.Idx(at, 8))
		build.ADDQ(operand.U8(vectorBytes), blocks.Base)
	})
	end()
}

// narrow is a prime below 2^31, with the negative of its inverse modulo 2^32.
type narrow struct{ p, inverse vector }

func (m narrow) below(x vector) vector { return apply(build.VPMINUD, apply(build.VPSUBD, m.p, x), x) }

// shifted returns x over 2^32.
func (m narrow) shifted(x vector) vector {
	return m.below(upper(sum(x, product(m.p, product(m.inverse, x)))))
}

func addLinear() {
	begin("addLinear", "func(sum, term []uint64, low, high, p, inverse uint64)")
	sums, term := base("sum"), base("term")
	low, high, m := broadcast("low"), broadcast("high"), narrow{broadcast("p"), broadcast("inverse")}
	loop("next", length("sum"), 4, func(k reg.Register) {
		x := m.shifted(sum(product(term.Idx(k, 8).Offset(8), low), product(term.Idx(k, 8), high)))
		build.VMOVDQU(m.below(sum(sums.Idx(k, 8), x)), sums.Idx(k, 8))
	})
	end()
}

func dot() {
	begin("dot", "func(a, b []uint64) uint64")
	a, b, total := base("a"), base("b"), build.YMM()
	build.VPXOR(total, total, total)
	loop("next", length("a"), 8, func(k reg.Register) {
		half := func(at int) vector { return product(a.Idx(k, 8).Offset(at), load(b.Idx(k, 8).Offset(at))) }
		build.VPADDQ(sum(half(0), half(vectorBytes)), total, total)
	})
	other, result := build.XMM(), build.GP64()
	build.VEXTRACTI128(operand.U8(1), total, other)
	build.VPADDQ(other, total.AsX(), total.AsX())
	build.VPSHUFD(operand.U8(0xee), total.AsX(), other)
	build.VPADDQ(other, total.AsX(), total.AsX())
	build.VMOVQ(total.AsX(), result)
	build.Store(result, build.ReturnIndex(0))
	end()
}

func progress() {
	begin("progress", "func(values, ratios []uint32, sums []uint64, places []int32, p, inverse uint64)")
	values, ratios, sums, places := base("values"), base("ratios"), base("sums"), base("places")
	m := narrow{broadcast("p"), broadcast("inverse")}
	loop("next", length("places"), 1, func(k reg.Register) {
		x, r, at := load(values), load(ratios), build.GP64()
		even, odd := m.shifted(product(x, r)), m.shifted(product(upper(x), upper(r)))
		build.VMOVDQU(sum(even, apply(build.VPSLLQ, operand.U8(32), odd)), values)
		build.MOVL(places.Idx(k, 4), at.As32())
		build.VMOVDQU(sum(sums.Idx(at, 8), sum(even, odd)), sums.Idx(at, 8))
		build.ADDQ(operand.U8(vectorBytes), values.Base)
		build.ADDQ(operand.U8(vectorBytes), ratios.Base)
	})
	end()
}

// prime is k*2^32 + 1.
type prime struct{ k, twice vector }

// root has the halves of a root of unity, and of its quotient, in the lower halves of its lanes.
type root struct{ low, high, quotientLow, quotientHigh vector }

// below subtracts 2p from the lanes that reach it.
func (m prime) below(x vector) vector {
	less := apply(build.VPSUBQ, m.twice, x)
	build.VBLENDVPD(less, x, less, less)
	return less
}

// times returns x*r below 2p. Its quotient leaves out the carries of the lower halves, and so may be 2 less than Shoup's.
func (m prime) times(x vector, r root) vector {
	high := upper(x)
	q := sum(product(high, r.quotientHigh), sum(upper(product(high, r.quotientLow)), upper(product(x, r.quotientHigh))))
	middle := apply(build.VPSUBQ, product(q, m.k), sum(product(high, r.low), product(x, r.high)))
	return m.below(sum(apply(build.VPSLLQ, operand.U8(32), middle), apply(build.VPSUBQ, q, product(x, r.low))))
}

func butterflies(name string, butterfly func(m prime, x, y operand.Mem, r root)) {
	begin(name, "func(a []uint64, roots []struct{ value, quotient uint64 }, half int, p uint64)")
	a, roots, half, p := base("a"), base("roots"), build.Load(build.Param("half"), build.GP64()), broadcast("p")
	m := prime{upper(p), sum(p, p)}
	loop("block", length("roots"), 1, func(reg.Register) {
		var parts [4]vector
		for i := range parts {
			parts[i] = build.YMM()
			build.VPBROADCASTD(roots.Offset(4*i), parts[i])
		}
		b := operand.Mem{Base: build.GP64()}
		build.LEAQ(a.Idx(half, 8), b.Base)
		loop("next", half, 4, func(k reg.Register) {
			butterfly(m, a.Idx(k, 8), b.Idx(k, 8), root{parts[0], parts[1], parts[2], parts[3]})
		})
		build.LEAQ(b.Idx(half, 8), a.Base)
		build.ADDQ(operand.U8(16), roots.Base)
	})
	end()
}
