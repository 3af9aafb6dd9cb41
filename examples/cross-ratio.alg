# The 24 orders of four points on a line give six cross ratios, and one j-invariant.
import line

r = crossratio(1, 2, 3, 4)
assert crossratio(2, 1, 4, 3) == r
assert crossratio(2, 1, 3, 4) == 1/r
assert crossratio(1, 3, 2, 4) == 1 - r

# The normal form of a quotient is in lowest terms.
normal(1/(1 - r))

assert jinvariant(1, 2, 3, 4) == 256(r^2 - r + 1)^3 / (r^2 (r - 1)^2)
for p in permutations(1..4) do
    assert jinvariant(p[1], p[2], p[3], p[4]) == jinvariant(1, 2, 3, 4)
end

# Harmonic points have cross ratio -1.
at(r, 1 -> {1, 0}, 2 -> {0, 1}, 3 -> {1, 1}, 4 -> {1, -1})
