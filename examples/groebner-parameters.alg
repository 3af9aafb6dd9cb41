# Applications from Abłamowicz's paper on Gröbner bases in Grassmann and Clifford algebras, with parameters in place of its numbers.

# Spheres of radii r and s, with centres at 1 and -1 on the x-axis, meet in a circle. The paper has r = 3/2 and s = 2.
parameters r s
use polynomials(x, y, z, order = lex)
circle = groebner({(x - 1)^2 + y^2 + z^2 - r^2, (x + 1)^2 + y^2 + z^2 - s^2})
circle
assert substitute(circle, r -> 3/2, s -> 2) == {y^2 + z^2 - 495/256, x - 7/16}

# The idempotents of a plane whose vectors square to a and b. Those with the scalar part 1/2 form a quadric.
parameters a b
use clifford(form = {{a, 0}, {0, b}}, commuting = {x, y, z})
u = 1/2 + x*e1 + y*e2 + z*e12
u^2 - u
assert u^2 - u == a*x^2 + b*y^2 - a*b*z^2 - 1/4

# The idempotent f generates a spinor ideal, whatever the lengths of the vectors.
use clifford(form = {{r^2, 0}, {0, b}})
f = (1 + e1/r)/2
assert f^2 == f
assert reduce(e2*f, {e1 + r}) == 0

# A rotor with a rational parameter. Its action on the basis is an orthogonal matrix.
parameters t
use clifford(2)
g = 1 + t*e12
rotation = {{coefficient(g*v*~g/(g*~g), w) for v in {e1, e2}} for w in {e1, e2}}
rotation
assert transpose(rotation)*rotation == rotation^0 and det(rotation) == 1

# Quantum 3-space, with a parameter for each pair of generators.
parameters p q
use galgebra(x, y, z, relations = {y*x -> p*x*y, z*x -> q*x*z, z*y -> t*y*z})
z*y*x
assert (x + y)^2 == x^2 + (1 + p)*x*y + y^2
assert z*(x*y) == q*t*(x*y)*z
