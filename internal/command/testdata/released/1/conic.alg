# Six points lie on a conic when this polynomial vanishes.
use plane
q(a, b, c, d, e, f) = [abc][ade][bdf][cef] - [abd][ace][bcf][def]

# It does not look symmetric, but by the syzygies any swap only changes its sign.
assert q(2, 1, 3, 4, 5, 6) == -q(1, 2, 3, 4, 5, 6)
assert q(2, 3, 4, 5, 6, 1) == -q(1, 2, 3, 4, 5, 6)
straighten(q(1, 2, 3, 4, 5, 6))

# Six points of a parabola.
on(t) = {1, t, t^2}
assert at(q(1, 2, 3, 4, 5, 6), 1 -> on(0), 2 -> on(1), 3 -> on(-1), 4 -> on(2), 5 -> on(1/2), 6 -> on(5)) == 0
