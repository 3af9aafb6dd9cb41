// Command matvec writes the AVX2 and AVX-512 twins of the kernel of package matvec, whose Go version says what it does.
// Run it with make generate.
package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A line is 16 lanes of four bytes, and the products of so many are summed in a word.
const lineBytes, group = 64, 4

func main() {
	accumulate("AVX2", 32, build.YMM)
	accumulate("AVX512", 64, build.ZMM)
	build.Generate()
}

func accumulate(name string, bytes int, vector func() reg.VecVirtual) {
	build.TEXT("accumulate"+name, build.NOSPLIT, "func(sums *[2][2][8]uint64, lines [][16]uint32, values []uint32)")
	sums := operand.Mem{Base: build.Load(build.Param("sums"), build.GP64())}
	line := operand.Mem{Base: build.Load(build.Param("lines").Base(), build.GP64())}
	value := operand.Mem{Base: build.Load(build.Param("values").Base(), build.GP64())}
	left := build.Load(build.Param("lines").Len(), build.GP64())
	totals := make([]reg.VecVirtual, 4*lineBytes/bytes)
	for i := range totals {
		totals[i] = vector()
		build.VMOVUPS(sums.Offset(i*bytes), totals[i])
	}
	build.Label("next")
	var factors [group]reg.VecVirtual
	for k := range factors {
		factors[k] = vector()
		build.VPBROADCASTD(value.Offset(4*k), factors[k])
	}
	for i, whole := range totals[:len(totals)/2] {
		sum, high := vector(), totals[len(totals)/2+i]
		for k, factor := range factors {
			x, entries := sum, line.Offset(k*lineBytes+i*bytes%lineBytes)
			if k > 0 {
				x = vector()
			}
			if i*bytes < lineBytes {
				build.VPMULUDQ(entries, factor, x)
			} else { // the odd lanes go to the even places, where VPMULUDQ reads
				build.VMOVSHDUP(entries, x)
				build.VPMULUDQ(x, factor, x)
			}
			if k > 0 {
				build.VPADDQ(x, sum, sum)
			}
		}
		build.VPADDQ(sum, whole, whole)
		build.VPSRLQ(operand.U8(32), sum, sum)
		build.VPADDQ(sum, high, high)
	}
	build.ADDQ(operand.U32(group*lineBytes), line.Base)
	build.ADDQ(operand.U8(group*4), value.Base)
	build.SUBQ(operand.U8(group), left)
	build.JG(operand.LabelRef("next"))
	for i, total := range totals {
		build.VMOVUPS(total, sums.Offset(i*bytes))
	}
	build.VZEROUPPER()
	build.RET()
}
