// Command kernel writes the AVX2 twin of the F4 row kernel. Run it with make generate.
package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

func main() {
	build.TEXT("addMultipleAVX2", build.NOSPLIT, "func(dense *[8]uint64, columns, coefs []uint32, factors *[8]uint64, bound uint64)")
	dense := build.Load(build.Param("dense"), build.GP64())
	columns := build.Load(build.Param("columns").Base(), build.GP64())
	count := build.Load(build.Param("columns").Len(), build.GP64())
	coefs := build.Load(build.Param("coefs").Base(), build.GP64())
	factors := build.Load(build.Param("factors"), build.GP64())

	bound, halves := build.YMM(), [2]reg.VecVirtual{build.YMM(), build.YMM()}
	build.VMOVQ(build.Load(build.Param("bound"), build.GP64()), bound.AsX())
	build.VPBROADCASTQ(bound.AsX(), bound)
	for i, half := range halves {
		build.VMOVDQU(operand.Mem{Base: factors, Disp: 32 * i}, half)
	}
	k, offset, coef := build.GP64(), build.GP64(), build.YMM()
	build.XORQ(k, k)

	build.Label("next")
	build.CMPQ(k, count)
	build.JGE(operand.LabelRef("done"))
	build.MOVL(operand.Mem{Base: columns, Index: k, Scale: 4}, offset.As32())
	build.SHLQ(operand.U8(6), offset)
	build.VPBROADCASTD(operand.Mem{Base: coefs, Index: k, Scale: 4}, coef)
	for i, half := range halves {
		entry, sum, less := operand.Mem{Base: dense, Index: offset, Scale: 1, Disp: 32 * i}, build.YMM(), build.YMM()
		build.VPMULUDQ(half, coef, sum)
		build.VPADDQ(entry, sum, sum)
		build.VPSUBQ(bound, sum, less)
		build.VBLENDVPD(less, sum, less, sum) // keeps the sum where the difference is negative
		build.VMOVDQU(sum, entry)
	}
	build.INCQ(k)
	build.JMP(operand.LabelRef("next"))

	build.Label("done")
	build.VZEROUPPER()
	build.RET()
	build.Generate()
}
