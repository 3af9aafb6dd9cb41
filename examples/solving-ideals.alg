# Further applications that Abłamowicz's paper lists for commutative Gröbner bases.

# Membership, and the intersection of two ideals: the union of a line and a circle in space.
use polynomials(x, y, z)
union = intersect({x, y}, {x^2 + y^2 - 1, z})
union
assert member(x*z, union) and not member(z, union)

# A theorem of geometry: the diagonals of the parallelogram (0, 0), (a, 0), (p, q), (b, c) bisect each other in (x, y).
# The hypotheses imply it once the flat figures, with a*c == 0, are left out.
use polynomials(x, y, p, q, a, b, c)
hypotheses = {a*(q - c), (p - a)*c - q*b, x*q - y*p, (x - a)*c - y*(b - a)}
assert not member(2x - p, hypotheses)
proper = saturate(hypotheses, a*c)
assert member(2x - p, proper) and member(2y - q, proper)

# Three invariants generate those of the quarter turn, and have one relation.
use polynomials(x, y, u, v, w)
relation = eliminate({u == x^2 + y^2, v == x^3*y - x*y^3, w == x^2*y^2}, {x, y})
relation
assert relation == {u^2*w - v^2 - 4w^2}
use polynomials(x, y)
express(x^8 + y^8, u -> x^2 + y^2, v -> x^3*y - x*y^3, w -> x^2*y^2)

# Integer programming: the fewest coins of 1, 5, 10 and 25 that make 117 are the exponents of a normal form.
use polynomials(p, n, d, q)
change = reduce(p^117, groebner({p^5 == n, p^10 == d, p^25 == q}))
change
assert change == p^2*n*d*q^4

# Coding theory: a Reed-Solomon code modulo 11 corrects two errors, of sizes u and v at the places x and y.
# The four syndromes of the received word determine them, up to their order.
use polynomials(x, y, u, v, mod = 11)
syndromes = {4*2^k + 3*5^k for k in 1..4}
errors = solve({u*x^k + v*y^k == syndromes[k] for k in 1..4})
errors
assert errors == {{2, 5, 4, 3}, {5, 2, 3, 4}}

# The idempotents of Cl(2) are 0, 1 and a hyperboloid.
use clifford(2, commuting = {a, b, c, d})
u = a + b*e1 + c*e2 + d*e12
u^2 - u
use polynomials(a, b, c, d)
idempotent = {a^2 + b^2 + c^2 - d^2 - a, 2a*b - b, 2a*c - c, 2a*d - d}
surface = saturate(idempotent, {b, c, d})
surface
assert surface == {a - 1/2, b^2 + c^2 - d^2 - 1/4}
assert solve(saturate(idempotent, 2a - 1)) == {{0, 0, 0, 0}, {1, 0, 0, 0}}

# Selig and Bayro-Corrochano pair momenta with screws by an element Q of Cl(0,6,2), which holds two copies of the rigid motions.
# The same motion in both leaves Q alone, modulo the conditions on its coefficients. A motion in one copy does not.
use clifford(0, 6, 2, commuting = {a0, a1, a2, a3, b0, b1, b2, b3})
motion(i, j, k, o) = a0 + a1*j*k + a2*k*i + a3*i*j + b0*o*i*j*k + b1*i*o + b2*j*o + b3*k*o
g = motion(e1, e2, e3, e7)
both = g*motion(e4, e5, e6, e8)
rigid = groebner({a0^2 + a1^2 + a2^2 + a3^2 - 1, a0*b0 + a1*b1 + a2*b2 + a3*b3})
Q = e5*e6*e1*e7 + e6*e4*e2*e7 + e4*e5*e3*e7 + e4*e8*e2*e3 + e5*e8*e3*e1 + e6*e8*e1*e2
assert reduce(g*reverse(g), rigid) == 1
assert reduce(both*Q*reverse(both), rigid) == Q
assert reduce(g*Q*reverse(g), rigid) != Q
