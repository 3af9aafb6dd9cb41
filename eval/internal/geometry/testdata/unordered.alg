# Theorems found among random constructions. Eliminating their points in order gives no proof of width 2.

use plane
points A B C D
point E = DC ∧ BA
point F on CE
point G = AD ∧ FB
point H = FA ∧ GC
point J = EB ∧ HD
point K = EH ∧ AD
point L = GE ∧ BK
point M = JK ∧ ED
point N = HF ∧ DL
point P = LM ∧ AB
random1 = prove(collinear(C, N, P))

use plane
points A B C D
point E = BC ∧ DA
point F on EC
point G = AF ∧ DB
point H = DC ∧ FG
point J = HE ∧ CA
point K = CH ∧ GJ
point L = BK ∧ GC
point M = AB ∧ FL
point N = JD ∧ MB
point Q = GJ ∧ FB
random2 = prove(collinear(H, N, Q))

use plane
points A B C D
point E = AD ∧ BC
point F on EA
point G on BD
point H = AC ∧ GD
point J = HE ∧ DC
point L = FH ∧ BJ
point M = LE ∧ GD
point N = EH ∧ CM
point R = HL ∧ AM
random3 = prove(collinear(B, N, R))

use plane
points A B C D
point E = AC ∧ DB
point F on CE
point G = DC ∧ FB
point H = AG ∧ BD
point J = HF ∧ DA
point K = FD ∧ AH
point L = KF ∧ JG
point N = HJ ∧ LB
point P = CN ∧ HA
random4 = prove(collinear(E, J, P))

use plane
points A B C D
point E = AD ∧ BC
point F on ED
point G on AB
point H = CD ∧ EG
point J = DB ∧ CA
point K = JE ∧ HF
point L = KB ∧ JA
point M = BK ∧ HD
point N = MG ∧ JK
point R = AN ∧ LK
random5 = prove(collinear(C, F, R))

use plane
points A B C D
point E on CA
point F = DA ∧ BE
point G = CA ∧ DB
point H = DF ∧ CB
point J = BH ∧ FG
point K = FE ∧ JA
point L = BA ∧ JF
point N = LH ∧ KD
point R = BN ∧ DL
random6 = prove(collinear(E, H, R))
