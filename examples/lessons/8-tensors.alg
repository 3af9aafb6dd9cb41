## Tensors

# The Riemann tensor $R_{abcd}$ is antisymmetric in its first two indices and in its last two, and stays the same when
# the pairs are swapped. An index that occurs twice is summed over. `prenormal` applies these monoterm symmetries.
prenormal(R_{dcba})
prenormal(R_{bacd})

# Some products vanish by symmetry alone: the Ricci tensor $R_{ab}$ is symmetric.
trace prenormal(R^{ab} R_{abcd})

# Exercise. For which number k is $R_{abcd} R^{cdba}$ equal to k times $R_{abcd} R^{abcd}$?
# Hint: Swap the pairs of the second factor, and then two indices.
answer = -1

### The cyclic identity

# One more identity has three terms, and it is what makes the subject hard.
R_{abcd} + R_{acdb} + R_{adbc} == 0

# `normal` applies it too, and gives the same form for all equal polynomials. The method of Li, Li and Li pairs the
# indices of each factor in all three ways, takes the monomials that arise as unknowns, and solves the cyclic identities among them.
trace normal(R_{abcd} R^{acbd}, method = paper)

# Exercise. Write $R_{abcd} - R_{acbd}$ as one term.
# Hint: Turn $-R_{acbd}$ into $R_{acdb}$, and use the identity.
answer = R_{adcb}
assert terms(answer) == 1 # one term is enough.

### Graphs and scalars

# A monomial is a graph, with a vertex for each factor and an edge for each summed index. To find its canonical form is
# to label that graph canonically.
draw(R_{abcd} R^{cdef} R_{ef}{}^{ab})

# These are all independent scalars of degree two. The Gauss-Bonnet term is a combination of them.
invariants(2)
import curvature
normal(lovelock(2))

# Exercise. How many independent scalars of degree three are there?
# Hint: Use `len` and `invariants`.
answer = 8

### A metric and a dimension

# `use tensors(n)` brings the metric $g_{ab}$, whose trace is the dimension, and the Einstein tensor $G_{ab}$.
use tensors(n)
normal(G_{ab})
normal(g^{ab} G_{ab})

# Exercise. In which dimension is the trace of the Einstein tensor always 0?
# Hint: Look at the coefficient above.
answer = 2

# A number as the dimension brings more identities: whatever is antisymmetric in more indices than there are dimensions is 0.
# On a surface that leaves nothing of the Einstein tensor.
use tensors(2)
trace G_{ab} == 0

### Derivatives

# The covariant derivative is typed `\nabla_a`. Two of them commute on a scalar. On a vector they fail to, by the curvature.
use tensors(n)
tensor φ, v_a
∇_a ∇_b φ == ∇_b ∇_a φ
normal(∇_c ∇_d v_a - ∇_d ∇_c v_a)

# The derivative of the curvature obeys a second cyclic identity, Bianchi's. Square brackets antisymmetrize, and a semicolon differentiates.
R_{ab[cd;e]} == 0

# Its trace turns a divergence of the Riemann tensor into derivatives of the Ricci tensor.
normal(∇^a R_{abcd})

# Exercise. For which number k is $∇^a R_{ab}$ equal to k times $∇_b R$?
# Hint: Take one more trace, or ask `normal`.
answer = 1/2

# So the Einstein tensor has no divergence. Whatever it is set equal to is conserved, as energy and momentum must be.
trace ∇^a G_{ab} == 0
tensor T_{ab} symmetric
assume G_{ab} == T_{ab}
∇^a T_{ab} == 0
