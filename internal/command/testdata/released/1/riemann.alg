# Scalars of the Riemann tensor.

# The two ways to square the tensor differ by a factor, through the cyclic identity.
normal(R_{abcd} R^{acbd})

# Some monomials vanish by symmetry alone.
assert prenormal(R^{ab} R_{abcd}) == 0

# Three cubic scalars without a Ricci factor obey one relation.
cubics = {R_{abcd} R^{cdef} R_{ef}{}^{ab}, R_{acbd} R^{cedf} R_{e}{}^{a}{}_{f}{}^{b}, R_{acbd} R^{cedf} R_{e}{}^{b}{}_{f}{}^{a}}
relations(cubics)
assert rank(cubics) == 2

# Fulling, King, Wybourne and Cummins list 26 quartic scalars.
assert len(invariants(4)) == 26
