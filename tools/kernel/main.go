// Command kernel writes the AVX2 and AVX-512 twins of the kernels of package modp, whose Go versions say what they do.
// Run it with make generate.
package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A line is 32 lanes of four bytes.
const lineShift, lineBytes = 7, 1 << 7

// The places of the constants of a field.
const (
	prime = iota
	bound
	reciprocalHigh
	reciprocalLow
)

// unit is a vector instruction set, while one function is written for it.
type unit struct {
	name      string
	bytes     int
	vector    func() reg.VecVirtual
	constants reg.Register
	p         reg.VecVirtual
	evens     reg.OpmaskVirtual
}

func main() {
	for _, u := range []*unit{{name: "AVX2", bytes: 32, vector: build.YMM}, {name: "AVX512", bytes: 64, vector: build.ZMM}} {
		u.subtract("subtractNarrow", u.narrow)
		u.subtract("subtractWide", u.wide)
		u.seek()
		u.addScaled()
	}
	build.Generate()
}

func (u *unit) begin(name, signature string) {
	build.TEXT(name+u.name, build.NOSPLIT, signature)
	u.constants = build.Load(build.Param("field"), build.GP64())
	u.p = u.constant(prime)
	if u.bytes == 64 {
		mask := build.GP32()
		u.evens = build.K()
		build.MOVL(operand.U32(0x5555), mask)
		build.KMOVW(mask, u.evens)
	}
}

func (u *unit) constant(place int) reg.VecVirtual {
	v := u.vector()
	build.VPBROADCASTD(operand.Mem{Base: u.constants, Disp: 4 * place}, v)
	return v
}

func (u *unit) move(from, to operand.Op) {
	if u.bytes == 64 {
		build.VMOVDQU32(from, to)
	} else {
		build.VMOVDQU(from, to)
	}
}

func (u *unit) load(from operand.Mem) reg.VecVirtual {
	v := u.vector()
	u.move(from, v)
	return v
}

// odds moves the odd lanes to the even places, where VPMULUDQ reads.
func (u *unit) odds(x reg.VecVirtual) reg.VecVirtual {
	v := u.vector()
	build.VPSRLQ(operand.U8(32), x, v)
	return v
}

// highProduct returns the high halves of the products of some lanes with a broadcast number.
func (u *unit) highProduct(evens, odds operand.Op, c reg.VecVirtual) reg.VecVirtual {
	even, odd := u.vector(), u.vector()
	build.VPMULUDQ(evens, c, even)
	build.VPMULUDQ(odds, c, odd)
	if u.bytes == 64 {
		build.VPSHUFD(operand.U8(0xf5), even, u.evens, odd)
	} else {
		build.VPSRLQ(operand.U8(32), even, even)
		build.VPBLENDD(operand.U8(0x55), even, odd, odd)
	}
	return odd
}

// below subtracts limit from the lanes of x that reach it.
func (u *unit) below(x, limit reg.VecVirtual) {
	less := u.vector()
	build.VPSUBD(limit, x, less)
	build.VPMINUD(less, x, x)
}

// remainder reduces x modulo the prime, given a quotient that is at most one too small.
func (u *unit) remainder(x, quotient reg.VecVirtual) {
	build.VPMULLD(u.p, quotient, quotient)
	build.VPSUBD(quotient, x, x)
	u.below(x, u.p)
}

// product prepares the factors of one vector, and returns how to multiply them by a coefficient.
type product func(factors reg.VecVirtual) func(coef reg.VecVirtual) reg.VecVirtual

func (u *unit) narrow(factors reg.VecVirtual) func(reg.VecVirtual) reg.VecVirtual {
	return func(coef reg.VecVirtual) reg.VecVirtual {
		x := u.vector()
		build.VPMULLD(factors, coef, x)
		return x
	}
}

func (u *unit) wide(factors reg.VecVirtual) func(reg.VecVirtual) reg.VecVirtual {
	scaled := u.constant(reciprocalHigh)
	build.VPMULLD(factors, scaled, scaled)
	build.VPADDD(u.highProduct(factors, u.odds(factors), u.constant(reciprocalLow)), scaled, scaled)
	var odds operand.Op = u.odds(scaled)
	if u.bytes == 32 { // sixteen registers are too few
		spilled := build.AllocLocal(u.bytes)
		u.move(odds, spilled)
		odds = spilled
	}
	return func(coef reg.VecVirtual) reg.VecVirtual {
		quotient, x := u.highProduct(scaled, odds, coef), u.narrow(factors)(coef)
		u.remainder(x, quotient)
		return x
	}
}

// loop repeats body with k from 0 up to count.
func loop(count reg.Register, body func(k reg.Register)) {
	k := build.GP64()
	build.XORQ(k, k)
	build.JMP(operand.LabelRef("test"))
	build.Label("next")
	body(k)
	build.INCQ(k)
	build.Label("test")
	build.CMPQ(k, count)
	build.JL(operand.LabelRef("next"))
}

func end() {
	build.VZEROUPPER()
	build.RET()
}

func (u *unit) subtract(name string, prepare product) {
	u.begin(name, "func(field *[4]uint32, dense *[32]uint32, columns, coefs []uint32, factors *[32]uint32)")
	dense := build.Load(build.Param("dense"), build.GP64())
	columns := build.Load(build.Param("columns").Base(), build.GP64())
	coefs := build.Load(build.Param("coefs").Base(), build.GP64())
	factors := build.Load(build.Param("factors"), build.GP64())
	var products []func(reg.VecVirtual) reg.VecVirtual
	for at := 0; at < lineBytes; at += u.bytes {
		negated := u.vector()
		build.VPSUBD(operand.Mem{Base: factors, Disp: at}, u.p, negated)
		products = append(products, prepare(negated))
	}
	limit := u.constant(bound)
	loop(build.Load(build.Param("columns").Len(), build.GP64()), func(k reg.Register) {
		offset, coef := build.GP64(), u.vector()
		build.MOVL(operand.Mem{Base: columns, Index: k, Scale: 4}, offset.As32())
		build.SHLQ(operand.U8(lineShift), offset)
		build.VPBROADCASTD(operand.Mem{Base: coefs, Index: k, Scale: 4}, coef)
		for i, times := range products {
			entry, x := operand.Mem{Base: dense, Index: offset, Scale: 1, Disp: i * u.bytes}, times(coef)
			build.VPADDD(entry, x, x)
			u.below(x, limit)
			u.move(x, entry)
		}
	})
	end()
}

func (u *unit) or(x operand.Op, into reg.VecVirtual) {
	if u.bytes == 64 {
		build.VPORD(x, into, into)
	} else {
		build.VPOR(x, into, into)
	}
}

// test sets the zero flag if x is zero.
func (u *unit) test(x reg.VecVirtual) {
	if u.bytes == 64 {
		mask := build.K()
		build.VPTESTMD(x, x, mask)
		build.KORTESTW(mask, mask)
	} else {
		build.VPTEST(x, x)
	}
}

func (u *unit) seek() {
	u.begin("seek", "func(field *[4]uint32, dense [][32]uint32) int")
	line := operand.Mem{Base: build.Load(build.Param("dense").Base(), build.GP64())}
	count, reciprocal := build.Load(build.Param("dense").Len(), build.GP64()), u.constant(reciprocalHigh)
	loop(count, func(k reg.Register) {
		some := u.load(line)
		for at := u.bytes; at < lineBytes; at += u.bytes {
			u.or(line.Offset(at), some)
		}
		u.test(some)
		build.JZ(operand.LabelRef("zero"))
		for at := 0; at < lineBytes; at += u.bytes {
			x := u.load(line.Offset(at))
			u.remainder(x, u.highProduct(x, u.odds(x), reciprocal))
			if u.move(x, line.Offset(at)); at == 0 {
				some = x
			} else {
				u.or(x, some)
			}
		}
		u.test(some)
		build.JZ(operand.LabelRef("zero"))
		build.Store(k, build.ReturnIndex(0))
		end()
		build.Label("zero")
		build.ADDQ(operand.U32(lineBytes), line.Base)
	})
	build.Store(count, build.ReturnIndex(0))
	end()
}

func (u *unit) addScaled() {
	u.begin("addScaled", "func(field *[4]uint32, sum, term [][32]uint32, factor, scaled uint32)")
	sum := operand.Mem{Base: build.Load(build.Param("sum").Base(), build.GP64())}
	term := operand.Mem{Base: build.Load(build.Param("term").Base(), build.GP64())}
	broadcast := func(name string) reg.VecVirtual {
		v := u.vector()
		build.VMOVD(build.Load(build.Param(name), build.GP32()), v.AsX())
		build.VPBROADCASTD(v.AsX(), v)
		return v
	}
	factor, scaled := broadcast("factor"), broadcast("scaled")
	loop(build.Load(build.Param("term").Len(), build.GP64()), func(reg.Register) {
		for at := 0; at < lineBytes; at += u.bytes {
			x := u.load(term.Offset(at))
			quotient := u.highProduct(x, u.odds(x), scaled)
			build.VPMULLD(factor, x, x)
			u.remainder(x, quotient)
			build.VPADDD(sum.Offset(at), x, x)
			u.below(x, u.p)
			u.move(x, sum.Offset(at))
		}
		build.ADDQ(operand.U32(lineBytes), sum.Base)
		build.ADDQ(operand.U32(lineBytes), term.Base)
	})
	end()
}
