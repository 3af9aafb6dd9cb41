# A proof, written by alg. Each assertion is checked without the prover.
use projective(2)
points 1 2 4 5
point 3 on 12
point 6 on 45
point 7 = 15 ∧ 24
point 8 = 16 ∧ 34
point 9 = 26 ∧ 35

# elimination 7 8 9
assert [789] == ([256][346])([124][135] - [125][134])

# contraction
assert [124][135] - [125][134] == 0
