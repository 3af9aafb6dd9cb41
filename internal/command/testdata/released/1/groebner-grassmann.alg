# Left ideals of Grassmann algebras, after Abłamowicz and Stokes.

# A single generator need not be a basis: e1 kills its leading term and leaves the other.
use grassmann(4, order = deglex)
groebner({e12 + e34})
assert member(e134, {e12 + e34})

use grassmann(6, order = deginvlex)
groebner({e56 - e23, e45 - e13})

# Stokes's left basis (GLB) makes remainders unique. Only his left ideal basis (GLIB) decides membership.
generators = {e2456 - e3, e14 - e1, e3}
assert reduce(e1, groebner(generators, method = glb)) != 0
assert reduce(e1, groebner(generators, method = glib)) == 0
