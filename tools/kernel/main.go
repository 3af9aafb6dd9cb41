// Command kernel writes the AVX2 and AVX-512 twins of the kernels of package modp, whose Go versions say what they do.
// Run it with make generate.
package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A line is 16 lanes of four bytes.
const lineShift, lineBytes = 6, 1 << 6

// The places of the fields of a modp.Row, which a test there holds.
const rowLead, rowKeep, rowCols, rowLength, rowCoefs = 0, 4, 8, 16, 32

// The places of the constants of a field.
const (
	prime = iota
	bound
	reciprocalHigh
	reciprocalLow
	inverse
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
		u.eliminate("eliminateNarrow", u.narrow)
		u.eliminate("eliminateWide", u.wide)
		u.subtractFour("subtractFourNarrow", u.fourNarrow)
		u.subtractFour("subtractFourWide", u.fourWide)
		u.settle()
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
	return u.highHalves(even, odd)
}

// highHalves merges those of the even and the odd lanes, which it overwrites.
func (u *unit) highHalves(even, odd reg.VecVirtual) reg.VecVirtual {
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
	odds := u.odds(scaled)
	return func(coef reg.VecVirtual) reg.VecVirtual {
		quotient, x := u.highProduct(scaled, odds, coef), u.narrow(factors)(coef)
		u.remainder(x, quotient)
		return x
	}
}

// loop repeats body with k from 0 up to count.
func loop(name string, count operand.Op, body func(k reg.Register)) {
	k := build.GP64()
	build.XORQ(k, k)
	build.JMP(operand.LabelRef(name + "Test"))
	build.Label(name)
	body(k)
	build.INCQ(k)
	build.Label(name + "Test")
	build.CMPQ(k, count)
	build.JL(operand.LabelRef(name))
}

func end() {
	build.VZEROUPPER()
	build.RET()
}

func word(at operand.Mem) reg.Register {
	r := build.GP64()
	build.MOVQ(at, r)
	return r
}

// lineAt returns the line of dense whose number is stored at some place.
func lineAt(dense reg.Register, number operand.Mem) operand.Mem {
	offset := build.GP64()
	build.MOVL(number, offset.As32())
	build.SHLQ(operand.U8(lineShift), offset)
	return operand.Mem{Base: dense, Index: offset, Scale: 1}
}

func entry(list, k reg.Register) operand.Mem { return operand.Mem{Base: list, Index: k, Scale: 4} }

func (u *unit) loadLine(line operand.Mem) (parts []reg.VecVirtual) {
	for at := 0; at < lineBytes; at += u.bytes {
		parts = append(parts, u.load(line.Offset(at)))
	}
	return parts
}

// subtractRow overwrites the factors.
func (u *unit) subtractRow(prepare product, dense, columns, coefs, count reg.Register, factors []reg.VecVirtual) {
	var products []func(reg.VecVirtual) reg.VecVirtual
	for _, factor := range factors {
		build.VPSUBD(factor, u.p, factor)
		products = append(products, prepare(factor))
	}
	limit := u.constant(bound)
	loop("entry", count, func(k reg.Register) {
		line, coef := lineAt(dense, entry(columns, k)), u.vector()
		build.VPBROADCASTD(entry(coefs, k), coef)
		for i, times := range products {
			x := times(coef)
			build.VPADDD(line.Offset(i*u.bytes), x, x)
			u.below(x, limit)
			u.move(x, line.Offset(i*u.bytes))
		}
	})
}

func (u *unit) subtract(name string, prepare product) {
	u.begin(name, "func(field *[5]uint32, dense *[16]uint32, columns, coefs []uint32, factors *[16]uint32)")
	dense := build.Load(build.Param("dense"), build.GP64())
	columns := build.Load(build.Param("columns").Base(), build.GP64())
	count := build.Load(build.Param("columns").Len(), build.GP64())
	coefs := build.Load(build.Param("coefs").Base(), build.GP64())
	u.subtractRow(prepare, dense, columns, coefs, count, u.loadLine(operand.Mem{Base: build.Load(build.Param("factors"), build.GP64())}))
	end()
}

// skipZero jumps to a label if all of a line is 0.
func (u *unit) skipZero(parts []reg.VecVirtual, label string) {
	some := parts[0]
	if len(parts) > 1 {
		some = u.vector()
		build.VPOR(parts[0], parts[1], some)
	}
	u.test(some)
	build.JZ(operand.LabelRef(label))
}

func (u *unit) reduce(parts []reg.VecVirtual) {
	reciprocal := u.constant(reciprocalHigh)
	for _, x := range parts {
		u.remainder(x, u.highProduct(x, u.odds(x), reciprocal))
	}
}

// ahead is by how many pivots the requests to memory come before their use.
const ahead = 6

func (u *unit) eliminate(name string, prepare product) {
	u.begin(name, "func(field *[5]uint32, dense *[16]uint32, pivots **uint32, count int) int")
	dense := build.Load(build.Param("dense"), build.GP64())
	pivots := build.Load(build.Param("pivots"), build.GP64())
	count, work := build.Load(build.Param("count"), build.GP64()), build.GP64()
	build.XORQ(work, work)
	loop("pivot", count, func(k reg.Register) {
		later := build.GP64()
		build.LEAQ(operand.Mem{Base: k, Disp: ahead}, later)
		build.CMPQ(later, count)
		build.CMOVQGE(k, later)
		row := operand.Mem{Base: word(operand.Mem{Base: pivots, Index: later, Scale: 8})}
		build.PREFETCHT0(lineAt(dense, row.Offset(rowLead)))
		build.PREFETCHT0(operand.Mem{Base: word(row.Offset(rowCols))})

		row = operand.Mem{Base: word(operand.Mem{Base: pivots, Index: k, Scale: 8})}
		line := lineAt(dense, row.Offset(rowLead))
		factors, keep := u.loadLine(line), u.vector()
		u.skipZero(factors, "zero")
		u.reduce(factors)
		build.VPBROADCASTD(row.Offset(rowKeep), keep)
		for i, x := range factors {
			kept := u.vector()
			build.VPMINUD(keep, x, kept)
			u.move(kept, line.Offset(i*u.bytes))
		}
		u.skipZero(factors, "zero")
		length := word(row.Offset(rowLength))
		build.ADDQ(length, work)
		u.subtractRow(prepare, dense, word(row.Offset(rowCols)), word(row.Offset(rowCoefs)), length, factors)
		build.Label("zero")
	})
	build.Store(work, build.ReturnIndex(0))
	end()
}

// sum adds the products of four coefficients with the factors at some place to a part of a line.
type sum func(coefs [4]reg.VecVirtual, factor func(place int) operand.Op, part operand.Mem) reg.VecVirtual

func (u *unit) fourNarrow(limit reg.VecVirtual) sum {
	return func(coefs [4]reg.VecVirtual, factor func(int) operand.Op, part operand.Mem) reg.VecVirtual {
		x := u.load(part)
		for j, coef := range coefs {
			term := u.vector()
			build.VPMULLD(factor(j*lineBytes), coef, term)
			build.VPADDD(term, x, x)
			u.below(x, limit)
		}
		return x
	}
}

// fourWide sums in 64 bits, and reduces by Montgomery's method. The odd lanes are read from four bytes further on.
func (u *unit) fourWide(limit reg.VecVirtual) sum {
	inverse := u.constant(inverse)
	return func(coefs [4]reg.VecVirtual, factor func(int) operand.Op, part operand.Mem) reg.VecVirtual {
		var sums, multiples [2]reg.VecVirtual
		for odd := range sums {
			sums[odd], multiples[odd] = u.vector(), u.vector()
			build.VPMULUDQ(factor(4*odd), coefs[0], sums[odd])
			for j := 1; j < len(coefs); j++ {
				term := u.vector()
				build.VPMULUDQ(factor(j*lineBytes+4*odd), coefs[j], term)
				build.VPADDQ(term, sums[odd], sums[odd])
			}
			build.VPMULUDQ(inverse, sums[odd], multiples[odd])
			build.VPMULUDQ(u.p, multiples[odd], multiples[odd])
		}
		x, less := u.highHalves(sums[0], sums[1]), u.highHalves(multiples[0], multiples[1])
		u.below(x, u.p)
		build.VPSUBD(less, x, x)
		build.VPADDD(u.p, x, less)
		build.VPMINUD(less, x, x)
		build.VPADDD(part, x, x)
		u.below(x, limit)
		return x
	}
}

func (u *unit) subtractFour(name string, prepare func(limit reg.VecVirtual) sum) {
	u.begin(name, "func(field *[5]uint32, dense *[16]uint32, columns []uint32, coefs *[4]*uint32, factors *[5][16]uint32)")
	dense := build.Load(build.Param("dense"), build.GP64())
	columns := build.Load(build.Param("columns").Base(), build.GP64())
	rows := operand.Mem{Base: build.Load(build.Param("coefs"), build.GP64())}
	lines := operand.Mem{Base: build.Load(build.Param("factors"), build.GP64())}
	var lists [4]reg.Register
	held := map[int]reg.VecVirtual{}
	for j := range lists {
		if lists[j] = word(rows.Offset(8 * j)); u.bytes == 64 { // sixteen registers are too few
			held[j*lineBytes], held[j*lineBytes+4] = u.load(lines.Offset(j*lineBytes)), u.load(lines.Offset(j*lineBytes+4))
		}
	}
	add := prepare(u.constant(bound))
	loop("entry", build.Load(build.Param("columns").Len(), build.GP64()), func(k reg.Register) {
		line := lineAt(dense, entry(columns, k))
		var coefs [4]reg.VecVirtual
		for j := range coefs {
			coefs[j] = u.vector()
			build.VPBROADCASTD(entry(lists[j], k), coefs[j])
		}
		for at := 0; at < lineBytes; at += u.bytes {
			u.move(add(coefs, func(place int) operand.Op {
				if u.bytes == 64 {
					return held[place]
				}
				return lines.Offset(at + place)
			}, line.Offset(at)), line.Offset(at))
		}
	})
	end()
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

// occupied returns a bit for each lane that is not zero.
func (u *unit) occupied(parts []reg.VecVirtual) reg.GPVirtual {
	lanes := build.GP32()
	if u.bytes == 64 {
		mask := build.K()
		build.VPTESTMD(parts[0], parts[0], mask)
		build.KMOVW(mask, lanes)
		return lanes
	}
	zero, upper := u.vector(), build.GP32()
	build.VPSUBD(u.p, u.p, zero)
	for i, to := range []reg.GPVirtual{lanes, upper} {
		build.VPCMPGTD(zero, parts[i], parts[i])
		build.VMOVMSKPS(parts[i], to)
	}
	build.SHLL(operand.U8(8), upper)
	build.ORL(upper, lanes)
	return lanes
}

func (u *unit) settle() {
	u.begin("settle", "func(field *[5]uint32, dense *[16]uint32, columns []uint32, lanes *uint16)")
	dense := build.Load(build.Param("dense"), build.GP64())
	columns := build.Load(build.Param("columns").Base(), build.GP64())
	lanes := build.Load(build.Param("lanes"), build.GP64())
	loop("column", build.Load(build.Param("columns").Len(), build.GP64()), func(k reg.Register) {
		line, out := lineAt(dense, entry(columns, k)), operand.Mem{Base: lanes, Index: k, Scale: 2}
		parts := u.loadLine(line)
		u.reduce(parts)
		for i, x := range parts {
			u.move(x, line.Offset(i*u.bytes))
		}
		build.MOVW(u.occupied(parts).As16(), out)
	})
	end()
}

func (u *unit) addScaled() {
	u.begin("addScaled", "func(field *[5]uint32, sum, term [][16]uint32, factor, scaled uint32)")
	sum := operand.Mem{Base: build.Load(build.Param("sum").Base(), build.GP64())}
	term := operand.Mem{Base: build.Load(build.Param("term").Base(), build.GP64())}
	broadcast := func(name string) reg.VecVirtual {
		v := u.vector()
		build.VMOVD(build.Load(build.Param(name), build.GP32()), v.AsX())
		build.VPBROADCASTD(v.AsX(), v)
		return v
	}
	factor, scaled := broadcast("factor"), broadcast("scaled")
	loop("line", build.Load(build.Param("term").Len(), build.GP64()), func(reg.Register) {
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
