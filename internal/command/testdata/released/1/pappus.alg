# Pappus's theorem: constructed, proved, drawn and saved.
use plane
points 1 2 4 5
point 3 on 12
point 6 on 45
point 7 = 15 ∧ 24
point 8 = 16 ∧ 34
point 9 = 26 ∧ 35

# One step by hand, and then the whole proof.
eliminate([789], 9)
proof = prove(collinear(7, 8, 9))
holds(proof)
assert holds(proof) and width(proof) == 2
draw("pappus.svg", proof, overwrite = true)
save("pappus-proof.alg", proof, overwrite = true)

# A false statement gets a counterexample.
holds(prove(collinear(1, 8, 9)))
