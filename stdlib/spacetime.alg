# Starts the spacetime algebra Cl(1,3), with e0 for time and e1, e2 and e3 for space. The speed of light is 1.
import rotors
use clifford(1, 3, first = 0)

# The unit of volume, whose square is -1.
pseudoscalar = e0123

# The first of the observer's relative vectors, which multiply as Pauli's matrices do.
sigma1 = e1*e0

# The second.
sigma2 = e2*e0

# The third.
sigma3 = e3*e0

# The vector with these coordinates.
event(t, x, y, z) = t*e0 + x*e1 + y*e2 + z*e3

# The coordinates {t, x, y, z} of a vector.
coordinates(v) = {v | e0, -(v | e1), -(v | e2), -(v | e3)}

# The relative vector with these coordinates, which is a bivector of spacetime.
relative(x, y, z) = (x*e1 + y*e2 + z*e3)*e0

# The velocity {x, y, z} of a particle whose momentum is the vector p.
velocity(p) = {-(p | a)/(p | e0) for a in {e1, e2, e3}}

# The rotor that takes rest to the velocity 2u/(1 + u^2), for u = {x, y, z}. The length of u is the hyperbolic tangent of half the rapidity.
boost(x, y, z) = 1 + relative(x, y, z)

# The rotor that turns space about {x, y, z} by the right-hand rule. The length of that axis is the tangent of half the angle.
rotation(x, y, z) = 1 - e0123*relative(x, y, z)

# The electromagnetic bivector, from the lists of the coordinates of the electric and the magnetic field.
faraday(E, B) = relative(E[1], E[2], E[3]) + e0123*relative(B[1], B[2], B[3])

# The electric field {x, y, z} of a bivector.
electric(F) = {grade(F*a*e0, 0) for a in {e1, e2, e3}}

# The magnetic field {x, y, z} of a bivector.
magnetic(F) = electric(-e0123*F)
