# Idempotents and spinor ideals of Clifford algebras, after Abłamowicz.

# The general element of Cl(2,0) is idempotent where the coefficients of u^2 - u vanish.
use clifford(2, 0, commuting = {w, x, y, z}, order = lex)
u = w + x*e1 + y*e2 + z*e12
groebner(coefficients(u^2 - u))

# One such idempotent spans a proper left ideal, though the algebra is simple.
use clifford(2, 0, order = deglex)
f = (1 + e1)/2
assert f^2 == f and not member(1, {f})
assert groebner({f}, side = both) == {1}

# Spinors of Cl(3,1): the ideals of orthogonal idempotents differ.
use clifford(3, 1, order = deglex)
f = (1 + e1)*(1 + e34)/4
groebner({f})
assert member(e23*f, {f}) and not member(e23*(1 + e1)*(1 - e34), {f})

use clifford(3, 3, order = deginvlex)
groebner({(1 + e14)*(1 + e25)*(1 + e36)})

use clifford(0, 7, order = deginvlex)
assert len(groebner({(1 - e124)*(1 - e137)*(1 - e156)*(1 - e235)})) == 7

use clifford(0, 8, order = deginvlex)
assert len(groebner({(1 + e123)*(1 + e345)*(1 + e146)*(1 + e367)})) == 7

# A degenerate algebra has nilpotent ideals.
use clifford(0, 3, 1, order = deglex)
assert groebner({e4 + e124}) == {e4}
