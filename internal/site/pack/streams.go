package pack

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

// The sections and instructions that are treated specially.
const (
	codeSection, dataSection = 10, 11

	opBlock, opIf, opEnd     = 0x02, 0x04, 0x0b
	opBr, opBrIf, opBrTable  = 0x0c, 0x0d, 0x0e
	opI32Const, opI64Const   = 0x41, 0x42
	opReturnAddress, opOuter = 0xe0, 0xe1 // no instructions: they stand for i64.const, and with the next for br and br_if
)

// firstFunction is the number that Go gives the first function in a return address, above the 16 bits for the place in it.
const firstFunction = 0x1000

var errModule = errors.New("this is no WebAssembly module as Go writes them")

// reader is the rest of a module. It panics at its end.
type reader []byte

func (r *reader) take(n int) (taken []byte) {
	taken, *r = (*r)[:n:len(*r)], (*r)[n:]
	return taken
}

// raw takes a number as it is written.
func (r *reader) raw() []byte {
	return r.take(1 + slices.IndexFunc(*r, func(b byte) bool { return b < 0x80 }))
}

func (r *reader) number() int {
	n, _ := binary.Uvarint(r.raw())
	return int(n)
}

func unsigned(b []byte, n int) []byte { return binary.AppendUvarint(b, uint64(n)) }

// signed appends a number that is not negative, where one might be.
func signed(b []byte, n int) []byte {
	for ; n >= 0x40; n >>= 7 {
		b = append(b, byte(n)|0x80)
	}
	return append(b, byte(n))
}

// cut returns the module with its data in one segment, and that as streams: what precedes the functions, the instructions, the
// jump tables, the return addresses, and what follows the functions.
func cut(wasm []byte) (module []byte, streams [][]byte, err error) {
	defer func() {
		if recover() != nil {
			err = errModule
		}
	}()
	r := reader(wasm)
	if module = slices.Clone(r.take(8)); string(module[:4]) != "\x00asm" {
		return nil, nil, errModule
	}
	var c code
	var from, to int
	for len(r) > 0 {
		id := r.take(1)[0]
		section := reader(r.take(r.number()))
		if id == dataSection {
			section = oneSegment(section)
		}
		module = append(unsigned(append(module, id), len(section)), section...)
		if id == codeSection {
			count := section.number()
			from, to = len(module)-len(section), len(module)
			for i := range count {
				c.function(i, section.take(section.number()))
			}
		}
	}
	return module, [][]byte{module[:from], c.instructions, c.tables, c.addresses, module[to:]}, nil
}

// oneSegment fills the gaps between the segments with zeros, which cost less than their offsets.
func oneSegment(r reader) []byte {
	var memory []byte
	for range r.number() {
		r.take(2) // the memory, and i32.const
		offset := r.number()
		r.take(1)
		segment := r.take(r.number())
		memory = append(memory, make([]byte, max(0, offset+len(segment)-len(memory)))...)
		copy(memory[offset:], segment)
	}
	dropLines(memory)
	return append(unsigned([]byte{1, 0, opI32Const, 0, opEnd}, len(memory)), memory...)
}

type code struct{ instructions, tables, addresses []byte }

// function rewrites what is the same in all functions but for its numbers. Go opens a block for each place at which a function can
// be resumed, and so a jump to the start has another depth each time, but one distance from the outermost block.
func (c *code) function(index int, r reader) {
	start := r
	for range r.number() {
		r.raw()
		r.take(1)
	}
	locals := start[:len(start)-len(r)]
	c.instructions = append(unsigned(c.instructions, len(locals)), locals...)
	for depth, place := 0, 0; len(r) > 0; {
		start = r
		switch op := r.take(1)[0]; {
		case opBlock <= op && op <= opIf:
			r.take(1)
			depth++
		case op == opEnd:
			depth--
		case op == opBr || op == opBrIf:
			if outer := depth - r.number(); outer < 4 && depth > 4 {
				c.instructions = append(c.instructions, opOuter+op-opBr, byte(outer))
				continue
			}
		case op == opBrTable:
			count, last := r.number(), 0
			c.instructions, c.tables = append(c.instructions, op), unsigned(c.tables, count)
			for range count + 1 {
				target := r.number()
				c.tables, last = binary.AppendVarint(c.tables, int64(target-last)), target
			}
			continue
		case op == opI64Const:
			written := r.raw()
			if n, _ := binary.Uvarint(written); int(n>>16) == firstFunction+index && bytes.Equal(written, signed(nil, int(n))) {
				c.instructions, c.addresses = append(c.instructions, opReturnAddress), binary.AppendVarint(c.addresses, int64(int(n&0xffff)-place))
				place = int(n & 0xffff)
				continue
			}
		default:
			r.skipOperands(op)
		}
		c.instructions = append(c.instructions, start[:len(start)-len(r)]...)
	}
}

func (r *reader) skipOperands(op byte) {
	switch {
	case op == 0x10, 0x20 <= op && op <= 0x24, 0x3f <= op && op <= opI32Const: // call, variables, the size of memory
		r.raw()
	case op == 0x11, 0x28 <= op && op <= 0x3e: // call_indirect, loads and stores
		r.raw()
		r.raw()
	case op == 0x43, op == 0x44: // floating-point constants
		r.take(4 << (op - 0x43))
	case op == 0xfc: // memory.copy and memory.fill name their memories
		r.take(map[byte]int{10: 2, 11: 1}[r.take(1)[0]])
	case op > 0xc4:
		panic(errModule)
	}
}
