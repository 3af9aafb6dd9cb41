package dense

import "golang.org/x/sys/cpu"

func init() {
	if isVector = cpu.X86.HasAVX2; isVector {
		vector = kernels{addBlocksAVX2, addLinearAVX2, dotAVX2, progressAVX2, spreadAVX2, gatherAVX2}
	}
}
