# Implicit equations, envelopes and equidistant curves and surfaces, by elimination.

# The surface of the tangents to the twisted cubic, from its parametrization.
use polynomials(t, u, x, y, z)
tangents = eliminate({x == t + u, y == t^2 + 2t*u, z == t^3 + 3t^2*u}, {t, u})
tangents
assert -3*tangents[1] == 4x^3*z - 3x^2*y^2 - 6x*y*z + 4y^3 + z^2

# The curve at distance 2 from the parabola y = x^2 is the envelope of the circles around its points.
use polynomials(t, x, y)
circle = (x - t)^2 + (y - t^2)^2 - 4
offset = eliminate({circle, diff(circle, t)}, t)[1]
offset

# It has two cusps, and crosses itself on the axis.
singular = solve({offset, diff(offset, x), diff(offset, y)}, {x, y})
decimal(singular, 8)
assert len(singular) == 3 and singular[2] == {0, 17/4}
draw("offset.svg", {offset, y == x^2}, singular, window = {{-5, 5}, {-3, 7}})

# The cusps lie on the evolute, which is the envelope of the normals.
evolute = eliminate({diff(circle, t), diff(circle, t, 2)}, t)[1]
evolute
assert {substitute(evolute, {x, y} -> P) == 0 for P in singular} == {true, false, true}

# The surface at distance 1 from a circle of radius 3 is a torus.
use polynomials(c, s, x, y, z)
ball = (x - 3c)^2 + (y - 3s)^2 + z^2 - 1
torus = eliminate({ball, c*diff(ball, s) - s*diff(ball, c), c^2 + s^2 == 1}, {c, s})[1]
torus
assert torus == (x^2 + y^2 + z^2 + 8)^2 - 36*(x^2 + y^2)

# The surface at distance 1 from a paraboloid meets the axis below and above the vertex, and where the normals from a whole circle end.
use polynomials(u, v, x, y, z)
ball = (x - u)^2 + (y - v)^2 + (z - u^2 - v^2)^2 - 1
parallel = eliminate({ball, diff(ball, u), diff(ball, v)}, {u, v})[1]
axis = solve({substitute(parallel, x -> 0, y -> 0)}, z)
axis
assert axis == {{-1}, {1}, {5/4}}
