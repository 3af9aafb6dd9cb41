## Long brackets

# Vectors of 3-space can be multiplied like quaternions. The product is associative, and the square of a vector is minus
# the square of its length. A bracket takes the scalar part of a product.
use orthogonal
vectors a b c d
ungrade([ab])
at([ab], a -> {1, 2, 3}, b -> {1, 0, 1})

# So $[ab]$ is minus the inner product, and $[abc]$ is minus the determinant.
dot(a, b)

# Exercise. Write $a*b + b*a$ with a bracket.
# Hint: Look at what `ungrade` gave above.
answer = 2[ab]

### Longer brackets

# A bracket may hold any number of vectors. Caianiello's expansion writes it with brackets of two and three.
trace expand([abcd])

# One long bracket thus stands for many terms. It does not change when its vectors are shifted round.
terms(expand([abcdabcd]))
[abcd] == [bcda]

# Exercise. Write $[abcd] + [bacd]$ as one product of short brackets.
# Hint: $a*b + b*a$ is a scalar, and can be taken out of a bracket.
answer = 2[ab][cd]
assert terms(answer) == 1 # one term is enough.

### Normal forms

# A product of vectors has a normal form, in the lowest words. One formula moves a low vector to the left.
trace normal(c*b*a)

# As with determinants, brackets have a straight form, and it decides all identities. Each rule bears the number that it has in
# Li's paper, and `using` shows it on the brackets at hand.
trace straighten([ad][bc])

# A product of brackets can also be written with one bracket in each term.
trace unibracket([ac][bd])

# The products of vector calculus are polynomials in this algebra, so their identities are decided too.
cross(a, cross(b, c)) + cross(b, cross(c, a)) + cross(c, cross(a, b)) == 0

# Exercise. Write `cross(a, cross(b, c))` as a combination of b and c, with `dot`.
# Hint: The coefficient of b is `dot(a, c)`.
answer = dot(a, c)*b - dot(a, b)*c

# Exercise. Write `dot(cross(a, b), cross(a, b))` with inner products alone.
# Hint: It is the square of the area of a parallelogram.
answer = dot(a, a)*dot(b, b) - dot(a, b)^2
