# Scalars and tensors of curvature. An argument n is the dimension.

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

# The rest takes indices, and needs use tensors(n).

# The Schouten tensor, for n > 2.
schouten(a, b) = (R_{ab} - R^{cd}{}_{cd} g_{ab}/(2(g^e{}_e) - 2))/(g^e{}_e - 2)

# The Cotton tensor, antisymmetric in b and c. The divergence ∇^d C_{dabc} is n - 3 times it.
cotton(a, b, c) = ∇_b schouten(c, a) - ∇_c schouten(b, a)

# The Bach tensor, for n > 3.
bach(a, b) = ∇^c ∇^d C_{acbd}/(g^e{}_e - 3) + R^{cd} C_{acbd}/(g^e{}_e - 2)

# The Lanczos tensor, the variation of the Gauss-Bonnet term.
lanczos(a, b) = 2 R^{cd}{}_{cd} R_{ab} - 4 R_{ac} R^c{}_b - 4 R^{cd} R_{acbd} + 2 R_{acde} R_b{}^{cde} - 1/2 gaussbonnet g_{ab}

# The Lovelock tensor of degree k, the variation of lovelock(k). Degree 1 is Einstein's, and degree 2 that of Lanczos.
lovelocktensor(k, a, b) = normal((lovelockrest(1, concat({0}, 2..2k)) g_{0 p} g_{1 q}) g_{pa} g_{qb} * k - 1/2 lovelock(k) g_{ab})
