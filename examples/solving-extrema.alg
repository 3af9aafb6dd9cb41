# Lagrange multipliers and least distances, each solved exactly.

# The extrema of f on the unit sphere, a problem from the textbook of Cox, Little and O'Shea.
use polynomials(x, y, z, m, n)
X = {x, y, z}
f = x^3 + 2x*y*z - z^2
sphere = x^2 + y^2 + z^2 - 1
critical = solve(append({diff(f - m*sphere, v) for v in X}, sphere), {x, y, z, m})
heights = {substitute(f, X -> P[1..3]) for P in critical}
{min(heights), max(heights)}
assert len(critical) == 10 and min(heights) == -28/27 and max(heights) == 1

# Two multipliers: the points nearest to the origin, and farthest from it, where a plane cuts a paraboloid.
plane = x + y + z - 1
bowl = x^2 + y^2 - z
L = x^2 + y^2 + z^2 - m*plane - n*bowl
squares = {sum({c^2 for c in P[1..3]}) for P in solve({diff(L, v) for v in {x, y, z, m, n}})}
decimal({sqrt(min(squares)), sqrt(max(squares))}, 10)
assert sort(squares) == {9 - 5sqrt(3), 9 + 5sqrt(3)}

# The point of an ellipse that is closest to (1, 1/4). At the foot of a normal, the gradient points there.
use polynomials(x, y)
ellipse = x^2/4 + y^2 - 1
normal_to = (x - 1)*diff(ellipse, y) - (y - 1/4)*diff(ellipse, x)
feet = solve({ellipse, normal_to})
distances = {sqrt(substitute((x - 1)^2 + (y - 1/4)^2, {x, y} -> P)) for P in feet}
closest = {feet[i] for i in 1..len(feet) if distances[i] == min(distances)}[1]
decimal({closest, min(distances)}, 10)
assert substitute(ellipse, {x, y} -> closest) == 0

# The distance between a parabola and a line, each given by a parameter.
use polynomials(s, t)
gap = (s - t)^2 + (s^2 - (t - 2))^2
nearest = solve({diff(gap, s), diff(gap, t)})
nearest
assert sqrt(substitute(gap, {s, t} -> nearest[1])) == 7sqrt(2)/8

# Three surfaces meet in five real points.
use polynomials(x, y, z)
points = solve({x^2 + y + z == 1, x + y^2 + z == 1, x + y + z^2 == 1})
decimal(points, 6)
assert len(points) == 5 and points[1] == {-1 - sqrt(2) for i in 1..3}
