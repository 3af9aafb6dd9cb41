# Starts the projective geometric algebra Cl(3,0,1) of Euclidean space, in which e0 has the square 0.
# Vectors are planes, bivectors lines and trivectors points, each up to a factor. ∧ meets them and ∨ joins them.
import rotors
use clifford(form = {{0, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}, first = 0)

# The plane a x + b y + c z + d == 0.
planeof(a, b, c, d) = a*e1 + b*e2 + c*e3 + d*e0

# The point with these coordinates.
pointat(x, y, z) = (e1 - x*e0) ∧ (e2 - y*e0) ∧ (e3 - z*e0)

# The point at infinity in this direction.
direction(x, y, z) = pointat(x, y, z) - e123

# The coordinates {x, y, z} of a finite point.
coordinates(P) = {((a ∧ P) ∨ 1)/((e0 ∧ P) ∨ 1) for a in {e1, e2, e3}}

# The line from the point P to the point Q.
linethrough(P, Q) = P ∨ Q

# The plane through three points.
planethrough(P, Q, R) = P ∨ Q ∨ R

# The complement, which takes the place of the dual: for a product b of generators, b ∧ complement(b) is e0123.
complement(x) = sum({((x ∧ b) ∨ 1)*b for b in {1, e0, e1, e2, e3, e01, e02, e03, e12, e13, e23, e012, e013, e023, e123, e0123}})

# The foot of the perpendicular from the point P to a line or a plane.
nearest(P, x) = (P | x) ∧ x

# The square of the distance from the point P to a point, a line or a plane.
distancesquared(P, x) = normsquared(P ∨ x)/(normsquared(P)*normsquared(x))

# The rotor that moves everything by {x, y, z}.
translation(x, y, z) = 1 - e0*(x*e1 + y*e2 + z*e3)/2

# The rotor that turns about linethrough(P, Q) by the right-hand rule. With P and Q from pointat and 1 apart, t is the tangent of half the angle.
rotation(L, t) = rotor(L, t)
