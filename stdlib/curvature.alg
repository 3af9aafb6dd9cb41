# Scalars and tensors of curvature. A parameter n is the dimension.

# The Kretschmann scalar.
kretschmann = R_{abcd} R^{abcd}

# The square of the Ricci tensor.
riccisquare = R_{ab} R^{ab}

# The square of the Weyl tensor, for n > 2.
weylsquare(n) = kretschmann - 4/(n - 2) * riccisquare + 2/((n - 1)(n - 2)) * (R^{ab}{}_{ab})^2

# The square of the Ricci tensor without its trace.
tracefreesquare(n) = riccisquare - (R^{ab}{}_{ab})^2 / n

# The Gauss-Bonnet term.
gaussbonnet = (R^{ab}{}_{ab})^2 - 4 * riccisquare + kretschmann

lovelockrest(upper, lower) = if len(lower) == 0 then 1 else sum({
    (-1)^(s[1] + s[2] + 1) * riemann(upper, upper + 1, lower[s[1]], lower[s[2]]) *
        lovelockrest(upper + 2, {lower[i] for i in 1..len(lower) if i != s[1] and i != s[2]})
    for s in subsets(1..len(lower), 2)})

# The Lovelock scalar of degree k: the generalized Kronecker delta of 2k indices, contracted with k Riemann tensors and
# divided by 2^k. Degree 1 is R, and degree 2 the Gauss-Bonnet term.
lovelock(k) = normal(lovelockrest(1, 1..2k))
