package pack

import (
	"bytes"
	"encoding/binary"
)

// tableStart begins the runtime's table of functions in the layout of Go 1.20 and later, for WebAssembly.
var tableStart = []byte{0xf1, 0xff, 0xff, 0xff, 0, 0, 1, 8}

// The places in a function's record, as in runtime._func.
const (
	spTable, fileTable, lineTable = 16, 20, 24
	tableCount, firstLine         = 28, 36
	furtherTables                 = 44
)

// dropLines clears the tables that give a file and a line for each instruction. They are a tenth of the packed module, and serve
// only the stack trace of a crash, which then has a ? for them. Memory that has no table in the known layout is left as it is.
func dropLines(memory []byte) {
	start := bytes.Index(memory, tableStart)
	if start < 0 || bytes.Contains(memory[start+1:], tableStart) {
		return
	}
	header := func(i int) int { return int(binary.LittleEndian.Uint64(memory[start+8+8*i:])) }
	values, functions := memory[start+header(6):start+header(7)], memory[start+header(7):]
	field := func(record []byte, at int) int { return int(binary.LittleEndian.Uint32(record[at:])) }
	kept := make([]byte, len(values))
	keep := func(offset int) { // a table is pairs of numbers, up to a first one of 0 that is not at its start
		r := reader(values[offset:])
		for first := true; offset > 0 && (r.number() != 0 || first); first = false {
			r.raw()
		}
		copy(kept[offset:], values[offset:len(values)-len(r)])
	}
	for i := range header(0) {
		record := functions[field(functions, 8*i+4):]
		keep(field(record, spTable))
		for k := range field(record, tableCount) {
			keep(field(record, furtherTables+4*k))
		}
		clear(record[fileTable : lineTable+4])
		clear(record[firstLine : firstLine+4])
	}
	copy(values, kept)
}
