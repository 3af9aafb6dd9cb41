# Starts U(sl2), the enveloping algebra with [e, f] = h, [h, e] = 2e and [h, f] = -2f.
import algebras
use galgebra(e, f, h, relations = {f*e -> e*f - h, h*e -> e*h + 2e, h*f -> f*h - 2f})

# The Casimir element, which generates the centre. It acts as n(n + 2) where the highest weight is n.
casimir = 4e*f + h^2 - 2h

# Generators of the two-sided ideal that annihilates the irreducible module of highest weight n.
annihilator(n) = {e^(n + 1), f^(n + 1), product({h - n + 2k for k in 0..n}), casimir - n*(n + 2)}
