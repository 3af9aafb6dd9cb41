## Conics

# Five points fix a conic. A sixth lies on it when one bracket polynomial of two terms vanishes.
use plane
points A B C D E
K = conic(A, B, C, D, E)
point F on K
conic(A, B, C, D, E, F)
conic(A, B, C, D, E, F) == 0

### Pascal's theorem

# The hexagon ABCDEF has three pairs of opposite sides. Two of them meet in P and Q.
point P = AB ∧ DE
point Q = BC ∧ EF

# Exercise. Write the point in which the third pair meets.
# Hint: The side opposite to CD joins the last vertex to the first.
answer = CD ∧ FA

# Pascal found at sixteen that the three lie on a line.
point R = CD ∧ FA
prove(collinear(P, Q, R))
draw()

### Tangents

# When two vertices run together, their side becomes a tangent, and the theorem stays true.
point S = tangent(K, A) ∧ CD
point T = BC ∧ EA
holds(prove(collinear(P, S, T)))

# Exercise. The pole of the chord AB is the point from which the tangents touch at A and at B. Write it.
# Hint: Take the meet of two tangents, or use `pole`.
answer = pole(K, AB)

### Pole and polar

# The polar of a point is the line whose pole it is. It can be found with a ruler alone: two chords through X make a quadrangle,
# and its other two diagonal points lie on the polar.
point X = AB ∧ CD
point Y = AC ∧ BD
prove(incident(Y, polar(K, X)))

# Exercise. Does X then lie on the polar of Y? Answer `true` or `false`.
# Hint: Try `holds(prove(incident(X, polar(K, Y))))`.
answer = true
