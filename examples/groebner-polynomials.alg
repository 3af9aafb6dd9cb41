# Three commutative applications from Abłamowicz's paper on Gröbner bases in Grassmann and Clifford algebras.

# Two spheres meet in a circle. The lexicographic basis shows its plane and its radius.
use polynomials(x, y, z, order = lex)
spheres = {4*(x - 1)^2 + 4y^2 + 4z^2 - 9, (x + 1)^2 + y^2 + z^2 - 4}
trace groebner(spheres)
assert member(x - 7/16, spheres)

# A rigid motion is a dual quaternion a + εb with a of length one and b perpendicular to a.
use polynomials(a0, a1, a2, a3, b0, b1, b2, b3, order = lex)
motions = groebner({a0^2 + a1^2 + a2^2 + a3^2 - 1, a0*b0 + a1*b1 + a2*b2 + a3*b3})
motions
assert reduce((a0*b0)^2 - (a1*b1 + a2*b2 + a3*b3)^2, motions) == 0

# A symmetric polynomial is a polynomial in the elementary ones, and no other is.
use polynomials(x, y, z)
express(x^3 + y^3 + z^3, s1 -> x + y + z, s2 -> x*y + x*z + y*z, s3 -> x*y*z)
assert not express(x^2 + y, s1 -> x + y + z, s2 -> x*y + x*z + y*z, s3 -> x*y*z)
