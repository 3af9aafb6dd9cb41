// Package pack compresses a WebAssembly module that Go has built, to about half of what gzip leaves. The page's unpack.js is its inverse.
//
// Browsers can only be relied on to inflate, and a static host need not compress at all. So the module is cut into streams in which
// more repeats, and each is coded as in Pavlov's LZMA: matches and literals, chosen by their price, under an adaptive range coder.
package pack

import (
	"encoding/binary"
	"sync"
)

// Module returns the packed form of a module, and the module that unpacking gives. That has one segment of data, and no line numbers.
// Each stream follows its own length and that of its code, in four bytes each.
func Module(wasm []byte) (packed, unpacked []byte, err error) {
	unpacked, streams, err := cut(wasm)
	if err != nil {
		return nil, nil, err
	}
	coded := make([][]byte, len(streams))
	var group sync.WaitGroup
	for i, stream := range streams {
		group.Go(func() { coded[i] = compress(stream) })
	}
	group.Wait()
	packed = binary.LittleEndian.AppendUint32(nil, uint32(len(unpacked)))
	for i, stream := range streams {
		packed = binary.LittleEndian.AppendUint32(packed, uint32(len(stream)))
		packed = append(binary.LittleEndian.AppendUint32(packed, uint32(len(coded[i]))), coded[i]...)
	}
	return packed, unpacked, nil
}
