package modp

import "golang.org/x/sys/cpu"

// available lists the kernels that the processor can run, the best last.
var available []*kernels

func init() {
	if cpu.X86.HasAVX2 {
		vector = &kernels{subtractNarrowAVX2, subtractWideAVX2, seekAVX2, addScaledAVX2}
		available = append(available, vector)
	}
	if cpu.X86.HasAVX512F {
		vector = &kernels{subtractNarrowAVX512, subtractWideAVX512, seekAVX512, addScaledAVX512}
		available = append(available, vector)
	}
}
