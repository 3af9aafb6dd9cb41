## Brackets and coordinates

# A parameter is a number that has no value yet. With parameters for coordinates, a bracket is a determinant written out.
parameters x y t
use plane
points A B C
at([ABC], A -> {x, y, 1}, B -> {1, 0, 1}, C -> {0, 1, 1})

# This vanishes when A lies on the line through B and C, so it is the equation of that line.

# Exercise. Put B at $(0, 0)$ and C at $(1, t)$, with A at $(x, y)$ as before. What is $[ABC]$?
# Hint: The third coordinate of each point is 1. Expand along the row of B.
answer = y - t*x

### Fixed points

# A point can keep its coordinates. A bracket of such points is then a number.
point P = {1, 0, 1}
point Q = {0, 1, 1}
point S = {t, 3, 1}
[PQS]

# Exercise. For which t do P, Q and S lie on a line?
# Hint: Their bracket must vanish.
answer = -2

### Back to brackets

# A matrix of determinant 1, applied to all points, changes no bracket. The first fundamental theorem is the converse: a
# polynomial in the coordinates that no such matrix changes is a polynomial in brackets. `brackets` finds it.
parameters a1 a2 b1 b2 c1 c2 d1 d2
use brackets
coordinates = {A -> {a1, a2}, B -> {b1, b2}, C -> {c1, c2}, D -> {d1, d2}}
brackets(a2*b1 - a1*b2, coordinates)

# The inner product is no such invariant, since a shear changes it.
shear = {{1, t}, {0, 1}}
det({shear*{a1, a2}, shear*{b1, b2}})
brackets(a1*b1 + a2*b2, coordinates)

# Exercise. Write $a1*b1*c2*d2 - a1*b2*c2*d1 - a2*b1*c1*d2 + a2*b2*c1*d1$ in brackets.
# Hint: It is a product of two determinants, and one of them has only A and C.
answer = [AC][BD]

### Special values

# A result with parameters holds for almost all of their values. At some, a denominator vanishes or a rank drops.
pencil = {[AB][CD] + t[AC][BD], t[AB][CD] + 4[AC][BD]}
det({{1, t}, {t, 4}})
rank(substitute(pencil, t -> 1))

# Exercise. For which positive t are the two elements of the pencil dependent?
# Hint: The determinant of their coefficients must vanish.
answer = 2
