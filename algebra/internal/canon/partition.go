package canon

// Partition is a union-find structure. The root of a class is its least element.
type Partition []int

// NewPartition returns the numbers below n, each in a class of its own.
func NewPartition(n int) Partition {
	p := make(Partition, n)
	for i := range p {
		p[i] = i
	}
	return p
}

// Find returns the root of the class of i.
func (p Partition) Find(i int) int {
	for p[i] != i {
		p[i] = p[p[i]]
		i = p[i]
	}
	return i
}

// Unite joins the classes of i and j.
func (p Partition) Unite(i, j int) {
	i, j = p.Find(i), p.Find(j)
	p[max(i, j)] = min(i, j)
}
