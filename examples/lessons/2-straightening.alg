## Tableaux and straightening

# Because of the Grassmann-Plücker relations, one invariant has many spellings. To choose among them, stack the sorted
# brackets of a product as the rows of a tableau.
tableau([146][235])

# A tableau is straight if no column ever decreases downwards. Here 4 stands above 3, and 6 above 5.
isstraight([146][235])
isstraight([135][246])

# Exercise. Of $[14][23]$, $[13][24]$ and $[12][34]$, one is not straight. Which?
# Hint: Look at the second points of the two brackets.
answer = [14][23]

### The straight basis

# Young showed that the straight tableaux are a basis: each bracket polynomial is a sum of straight products in exactly
# one way. These are all for six points of the plane.
tableaux(1..6, 3)

# Exercise. How many straight products of three brackets have each of the points 1 to 6 of a line once?
# Hint: List them on paper, or count `tableaux(1..6, 2)` with `len`.
answer = 5

### The algorithm

# Straightening finds a place where a column decreases, and applies a relation that makes the product lower. It ends
# because there are only finitely many products.
trace straighten([146][235], method = young)

# Exercise. Straighten $[14][23][56]$ by hand.
# Hint: Only the first two rows are at fault.
answer = [13][24][56] - [12][34][56]
assert isstraight(answer) # it is not straight yet.

# Exercise. Straighten $[16][23][45]$. It takes more than one step.
# Hint: `trace straighten([16][23][45])` shows a way.
answer = straighten([16][23][45])
assert isstraight(answer) # it is not straight yet.

### Deciding identities

# Two polynomials are equal exactly when their straight forms are the same. This is how one sees that the condition for
# six points to lie on a conic does not depend on their order, though it seems to.
straighten(conic(1, 2, 3, 4, 5, 6) + conic(2, 1, 3, 4, 5, 6))
