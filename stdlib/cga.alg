# Starts the conformal geometric algebra Cl(4,1) of Euclidean space, on e1, e2, e3 and the null vectors no and ni: the origin and
# infinity, with no | ni == -1. Points are null vectors, and other vectors are spheres and planes, each up to a factor.
# The outer product of points is the pair, circle or sphere through them, and with ni the line or plane. The dual of such a sphere or plane is its vector.
import rotors
use clifford(form = {{1, 0, 0, 0, 0}, {0, 1, 0, 0, 0}, {0, 0, 1, 0, 0}, {0, 0, 0, 0, -1}, {0, 0, 0, -1, 0}}, names = {e1, e2, e3, no, ni})

# The point with these coordinates.
pointat(x, y, z) = no + x*e1 + y*e2 + z*e3 + (x^2 + y^2 + z^2)/2*ni

# The coordinates {x, y, z} of a point, or of the centre of the vector of a sphere.
coordinates(P) = {-(P | a)/(P | ni) for a in {e1, e2, e3}}

# The square of the distance between two points.
distancesquared(P, Q) = -2*(P | Q)/((P | ni)*(Q | ni))

# The vector of the sphere about the point P whose radius has the square s. A point X lies on it if X | sphereof(P, s) is 0, and reflect inverts in it.
sphereof(P, s) = -P/(P | ni) - s/2*ni

# The vector of the plane a x + b y + c z + d == 0.
planeof(a, b, c, d) = a*e1 + b*e2 + c*e3 - d*ni

# The centre of a sphere, a circle or a pair of points, as a point.
centre(X) = do
    c = coordinates(X*ni*X)
    pointat(c[1], c[2], c[3])
end

# The square of the radius of a pair, circle or sphere that is an outer product of points. For the vector of a sphere it is the negative of that.
radiussquared(X) = X*involute(X)/(ni ⌋ X)^2

# The rotor that moves everything by {x, y, z}.
translation(x, y, z) = 1 - (x*e1 + y*e2 + z*e3)*ni/2

# The rotor that turns about the axis {x, y, z} through the origin by the right-hand rule. The length of that is the tangent of half the angle.
rotation(x, y, z) = 1 - (x*e1 + y*e2 + z*e3)*e1*e2*e3

# The rotor that stretches by the factor k from the origin.
dilation(k) = k + 1 + (k - 1)*(no ∧ ni)

# The rotor of the special conformal map: the inversion in the unit sphere, a translation by {x, y, z}, and that inversion again.
transversion(x, y, z) = (no - ni/2)*translation(x, y, z)*(no - ni/2)
