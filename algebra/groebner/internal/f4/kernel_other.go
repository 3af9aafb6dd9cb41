//go:build !amd64

package f4

func addMultiple(dense []lanes, columns, coefs []uint32, factors *lanes, bound uint64) {
	addMultipleGo(dense, columns, coefs, factors, bound)
}
