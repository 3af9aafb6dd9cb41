## Brackets and the Grassmann-Plücker relation

# Give each point of a projective line two coordinates. The bracket $[AB]$ is the determinant of the points A and B.
at([AB], A -> {1, 2}, B -> {3, 4})

# A determinant changes its sign when two columns are swapped, and vanishes when two are equal. So alg sorts each
# bracket as you type it. Digits are names of points here, too.
[BA]
[312]
[A B A]

# Exercise. Write $[4213]$ with its points in order. Mind the sign.
# Hint: Count the swaps of neighbours that sort 4, 2, 1, 3.
answer = [1234]

### The relation

# Four points on a line can be paired in three ways, and the three products are not independent.
relations({[12][34], [13][24], [14][23]})

# This is the Grassmann-Plücker relation. It holds for all coordinates, and `==` knows it.
[12][34] - [13][24] + [14][23] == 0

# Exercise. Which product of two brackets equals $[AC][BD] - [AB][CD]$?
# Hint: Put A, B, C, D for 1, 2, 3, 4 in the relation.
answer = [AD][BC]
assert terms(answer) == 1 # one term is enough.

### In the plane

# In the plane a bracket has three points, and vanishes when they lie on a line. A point that stands in every bracket
# turns the relation of the line into one of the plane.
[P12][P34] - [P13][P24] + [P14][P23] == 0

# The general relation holds two points fixed, and moves one of four others at a time.
plucker(12, 3456)

# Exercise. Write $[124][356] - [125][346] + [126][345]$ as one product.
# Hint: Compare it with the relation above. Which term is missing?
answer = [123][456]
assert terms(answer) == 1 # one term is enough.

### Invariants

# A quotient in which each point occurs as often above as below does not depend on the scale of any coordinates. The
# simplest is the cross ratio.
r = [13][24]/[14][23]
at(r, 1 -> {1, 0}, 2 -> {0, 1}, 3 -> {1, 1}, 4 -> {1, -1})

# Exercise. Swapping the points 2 and 3 gives $[12][34]/[14][32]$. Write that in terms of `r`.
# Hint: Divide the Grassmann-Plücker relation by $[14][23]$.
answer = 1 - r
