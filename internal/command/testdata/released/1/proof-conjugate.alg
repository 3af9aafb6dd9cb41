# A proof, written by alg. Each assertion is checked without the prover.
use projective(2)
points A B
point C on AB
point D = conjugate(C, AB)

# elimination D
assert [AC][BD] + [AD][BC] == 0
