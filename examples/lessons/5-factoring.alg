## Cayley factorization

# Expansion turns geometry into brackets. Cayley factorization goes back: it writes a bracket polynomial with joins and
# meets, so that one can read what it says.
use plane
factor([134][256] - [234][156])
meaning([134][256] - [234][156])

# Exercise. Write $[ACD][BEF] - [BCD][AEF]$ as a meet of three lines.
# Hint: A and B change places between the two terms, so they make one line.
answer = AB ∧ CD ∧ EF
assert terms(answer) == 1 # it should be one meet.

### Hidden factors

# The spelling does not matter. Here is the same polynomial as before, straightened.
p = straighten(12 ∧ 34 ∧ 56)
p
factor(p)

# A factor that is a bracket stands for a degenerate case. The steps divide out one factor after another.
trace factor([124][235][136] - [125][236][134])
meaning([124][235][136] - [125][236][134])

# Exercise. The polynomial $[124][135] - [125][134]$ is a product of two brackets. Which?
# Hint: The point 1 is in every bracket. Recall the Grassmann-Plücker relation.
answer = [123][145]
assert terms(answer) == 1 # it should be one product.

### Pascal's theorem

# Six points lie on a conic when a polynomial of degree four vanishes.
conic(1, 2, 3, 4, 5, 6)

# Its factorization says that three meets lie on a line. That is Pascal's theorem, found by calculation.
factor(conic(1, 2, 3, 4, 5, 6))

# Exercise. The opposite sides of the hexagon 123456 meet in three points. For which number k is
# $[(12 ∧ 45)(23 ∧ 56)(34 ∧ 61)]$ equal to k times `conic(1, 2, 3, 4, 5, 6)`?
# Hint: Try `normal` on the quotient of the two.
answer = normal(expand([(12 ∧ 45)(23 ∧ 56)(34 ∧ 61)]) / conic(1, 2, 3, 4, 5, 6))

# Not every polynomial has such a form, and alg says so when it can tell.
factor([123][456] + 2[124][356] + 5[135][246])
