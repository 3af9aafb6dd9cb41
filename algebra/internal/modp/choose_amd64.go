package modp

import "golang.org/x/sys/cpu"

func init() {
	if cpu.X86.HasAVX2 {
		available = append(available, &kernels{subtractNarrowAVX2, subtractWideAVX2, eliminateNarrowAVX2, eliminateWideAVX2, subtractFourNarrowAVX2, subtractFourWideAVX2, settleAVX2, addScaledAVX2})
	}
	if cpu.X86.HasAVX512F {
		available = append(available, &kernels{subtractNarrowAVX512, subtractWideAVX512, eliminateNarrowAVX512, eliminateWideAVX512, subtractFourNarrowAVX512, subtractFourWideAVX512, settleAVX512, addScaledAVX512})
	}
	vector = available[len(available)-1]
}
