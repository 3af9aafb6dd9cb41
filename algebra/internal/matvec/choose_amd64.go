package matvec

import "golang.org/x/sys/cpu"

func init() {
	if cpu.X86.HasAVX2 {
		kernels = append(kernels, accumulateAVX2)
	}
	if cpu.X86.HasAVX512F {
		kernels = append(kernels, accumulateAVX512)
	}
}
