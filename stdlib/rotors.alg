# Rotors and reflections in any Clifford algebra. The modules spacetime, pga and cga each start one.
# A rotor acts through its inverse, so it needs no length 1, and no square root arises.
import algebras

# The multivector x, moved by the rotor R. In a product of rotors the right one acts first.
sandwich(R, x) = R*x/R

# The multivector x, reflected in the hyperplane of the vector a.
reflect(a, x) = a*involute(x)/a

# The rotor in the plane of a 2-blade B. If B is e1 ∧ e2 with a square of -1, it turns e1 towards e2, and t is the tangent of half
# the angle. If the square is 1, t is the hyperbolic tangent of half the rapidity.
rotor(B, t) = 1 - t*B

# Cayley's transform of a 2-blade B: a rotor R with R*~R == 1, which acts as rotor(B, 1) does twice.
unitrotor(B) = (1 - B)/(1 + B)

# The rotor in the plane of two vectors of the same square that takes a to b. They must not be opposite.
rotorbetween(a, b) = do
    assert a*a == b*b
    (a + b)*a
end

# The part of x that lies in the blade B.
projection(x, B) = (x ⌋ B)/B

# The part of a vector x that is orthogonal to the blade B.
rejection(x, B) = (x ∧ B)/B

# The scalar part of x*~x, which for a vector or a rotor is the square of its length.
normsquared(x) = grade(x*~x, 0)
