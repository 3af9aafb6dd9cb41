# Invariants of points on a projective line.

# The cross ratio (a, b; c, d).
crossratio(a, b, c, d) = [a c][b d] / [a d][b c]

# Vanishes when c and d are harmonic conjugates with respect to a and b.
harmonic(a, b, c, d) = [a c][b d] + [a d][b c]

# Vanishes when the pairs (a, b), (c, d) and (e, f) are in involution.
involution(a, b, c, d, e, f) = [a d][c f][e b] - [a f][c b][e d]

# The j-invariant of four points, which does not depend on their order.
jinvariant(a, b, c, d) = 256 * (([a c][b d])^2 - [a c][b d][a d][b c] + ([a d][b c])^2)^3 /
    ([a b][a c][a d][b c][b d][c d])^2

# The product of the brackets of all pairs from a list of points.
vandermonde(xs) = product({[s[1], s[2]] for s in subsets(xs, 2)})

# The six values that the cross ratio r takes as its points are permuted.
anharmonic(r) = {r, 1/r, 1 - r, 1/(1 - r), r/(r - 1), (r - 1)/r}

# Vanishes when four points are equianharmonic, which is when their j-invariant is 0.
equianharmonic(a, b, c, d) = ([a c][b d])^2 - [a c][b d][a d][b c] + ([a d][b c])^2

# The discriminant of the binary form whose roots are a list of points.
discriminant(xs) = vandermonde(xs)^2

# The resultant of the binary forms whose roots are two lists of points.
resultant(xs, ys) = product({[x y] for x in xs for y in ys})

# A basis of the invariants of degree k in each point of a list.
invariantsof(xs, k) = {brackets(T) for T in tableaux({x for x in xs for i in 1..k}, 2)}
