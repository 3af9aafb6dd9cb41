## Join and meet

# The join of two points is the line through them. It is written $1 ∨ 2$, or for short 12. The meet of two lines is
# their common point, $12 ∧ 34$. Type the signs as `\/` and `/\`, or as `\vee` and `\wedge` followed by Tab.
use plane
points 1..6 A B C D
expand(12 ∧ 34)

# That is a combination of the points 1 and 2, so it lies on the line 12. The same point is a combination of 3 and 4.
expansions(12 ∧ 34)

# Exercise. Write the meet of the lines AB and CD as a combination of A and B.
# Hint: In `[134]2 - [234]1`, put letters for the digits.
answer = [ACD]B - [BCD]A

### Three lines through a point

# The meet of three lines is a number, and vanishes when they have a point in common.
expand(12 ∧ 34 ∧ 56)
meaning(12 ∧ 34 ∧ 56)

# When lines share a point, the expansion can be a single product.
trace expand(12 ∧ 13 ∧ 24)

# A larger expression takes several moves. Each step shows the identity that it uses, and the whole that results. Here the
# lines 12, 15 and 25 form a triangle, whose bracket comes out as a factor.
trace expand([(12 ∧ 34)(15 ∧ 6A)(25 ∧ BC)])

# Exercise. Expand $12 ∧ 13 ∧ 45$ into one product of brackets.
# Hint: The lines 12 and 13 meet in the point 1, with the factor $[123]$.
answer = [123][145]
assert same(answer, expand(answer)) and terms(answer) == 1 # it should be one product of plain brackets.

### From a figure to a formula

# Any statement of incidence can be written down at once. The three diagonal points of the quadrangle 1234 lie on a line
# when this vanishes:
expand([(12 ∧ 34)(13 ∧ 24)(14 ∧ 23)])

# So they never do, unless three of the corners lie on a line, or 2 is zero: that is Fano's axiom.

# Exercise. Write a bracket that vanishes when the points 5 and 6 lie on a line with the meet of 12 and 34.
# Hint: An entry of a bracket may be any point, in parentheses.
answer = [56(12 ∧ 34)] # up to a scalar
