# A proof, written by alg. Each assertion is checked without the prover.
use projective(3)
