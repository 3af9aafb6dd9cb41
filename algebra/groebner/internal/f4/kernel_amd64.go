package f4

import "golang.org/x/sys/cpu"

//go:noescape
func addMultipleAVX2(dense *[8]uint64, columns, coefs []uint32, factors *[8]uint64, bound uint64)

func addMultiple(dense []lanes, columns, coefs []uint32, factors *lanes, bound uint64) {
	if cpu.X86.HasAVX2 {
		addMultipleAVX2(&dense[0], columns, coefs[:len(columns)], factors, bound)
	} else {
		addMultipleGo(dense, columns, coefs, factors, bound)
	}
}
