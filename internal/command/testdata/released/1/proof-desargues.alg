# A proof, written by alg. Each assertion is checked without the prover.
use projective(2)
points 0 1 2 3
point 4 on 01
point 5 on 02
point 6 on 03
point 7 = 12 ∧ 45
point 8 = 13 ∧ 46
point 9 = 23 ∧ 56

# elimination 7 8 9
assert [789] == ([123][456])([134][256] - [146][235])

# elimination 6
assert ([03])([134][256] - [146][235]) == 0
