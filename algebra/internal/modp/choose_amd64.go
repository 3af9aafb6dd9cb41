package modp

import "golang.org/x/sys/cpu"

func init() {
	if cpu.X86.HasAVX2 {
		available = append(available, &kernels{subtractNarrowAVX2, subtractWideAVX2, seekAVX2, addScaledAVX2})
	}
	if cpu.X86.HasAVX512F {
		available = append(available, &kernels{subtractNarrowAVX512, subtractWideAVX512, seekAVX512, addScaledAVX512})
	}
	vector = available[len(available)-1]
}
