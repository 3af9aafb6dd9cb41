# Identities of vector algebra, decided by normal forms.
use orthogonal
vectors a b c d

# Jacobi's and Lagrange's identities.
assert cross(a, cross(b, c)) + cross(b, cross(c, a)) + cross(c, cross(a, b)) == 0
assert dot(cross(a, b), cross(c, d)) == dot(a, c)*dot(b, d) - dot(a, d)*dot(b, c)

# Four vectors have three independent invariants, and nine independent products.
assert rank({[product(p)] for p in permutations({a, b, c, d})}) == 3
assert rank({product(p) for p in permutations({a, b, c, d})}) == 9

straighten([ad][bc])
