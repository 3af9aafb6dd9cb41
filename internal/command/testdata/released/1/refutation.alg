# A refutation, written by alg. Each assertion is checked without the prover.
use projective(2)
points 1 2 4 5
point 3 on 12
point 6 on 45
point 8 = 16 ∧ 34
point 9 = 26 ∧ 35
assert at([189],
    1 -> {1, -2, -2},
    2 -> {2, -2, 1},
    4 -> {-1, 0, -2},
    5 -> {1, 2, -1},
    3 -> {1, 0, 3},
    6 -> {-2, -2, -1},
    8 -> {-3, 0, 1},
    9 -> {4, 5, 2}) == 5
