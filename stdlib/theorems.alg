# Incidence theorems, each with its proof: type its name to read that, or draw("figure.svg", NAME).
# The module ends in a fresh space of brackets.

# Pappus: if 1, 2, 3 and 4, 5, 6 are collinear, so are the meets of the three pairs of cross joins.
use plane
points 1 2 4 5
point 3 on 12
point 6 on 45
point 7 = 15 ∧ 24
point 8 = 16 ∧ 34
point 9 = 26 ∧ 35
pappus = prove(collinear(7, 8, 9))

# The dual of Pappus: if the sides of a hexagon pass in turn through P and Q, its main diagonals are concurrent.
use plane
points P Q A C E
point B = AP ∧ CQ
point D = CP ∧ EQ
point F = EP ∧ AQ
pappus_dual = prove(concurrent(AD, BE, CF))

# The little Pappus theorem: the Pappus line of two perspective ranges passes through the meet of their lines.
use plane
points O P 1 4
point 2 on O1
point 3 = P1 ∧ O4
point 5 = P2 ∧ O4
point 6 = 15 ∧ 23
point 7 on O1
point 8 = P7 ∧ O4
point 9 = 18 ∧ 37
pappus_little = prove(collinear(O, 6, 9))

# Steiner: the Pappus lines of the three cyclic orders of 4, 5, 6 are concurrent.
use plane
points 1 2 4 5
point 3 on 12
point 6 on 45
point A = 15 ∧ 24
point B = 16 ∧ 34
point C = 16 ∧ 25
point D = 14 ∧ 35
point E = 14 ∧ 26
point F = 15 ∧ 36
pappus_steiner = prove(concurrent(AB, CD, EF))

# Desargues: triangles that are perspective from a point are perspective from a line.
use plane
points 0 1 2 3
point 4 on 01
point 5 on 02
point 6 on 03
point 7 = 12 ∧ 45
point 8 = 13 ∧ 46
point 9 = 23 ∧ 56
desargues = prove(collinear(7, 8, 9))

# The converse of Desargues: triangles that are perspective from a line are perspective from a point.
use plane
points A B C D E
point P = AB ∧ DE
point Q on AC
point R = PQ ∧ BC
point F = DQ ∧ ER
desargues_converse = prove(concurrent(AD, BE, CF))

# The little Desargues theorem: if two sides of perspective triangles meet on a line through the centre, so do the third.
use plane
points O A B C
point D on OA
point P on AB
point Q = OP ∧ AC
point E = DP ∧ OB
point F = DQ ∧ OC
desargues_little = prove(concurrent(BC, EF, OP))

# The three axes of three triangles that are perspective from one centre are concurrent.
use plane
points O A B C
point D on OA
point E on OB
point F on OC
point G on OA
point H on OB
point I on OC
point 1 = AB ∧ DE
point 2 = AC ∧ DF
point 3 = AB ∧ GH
point 4 = AC ∧ GI
point 5 = DE ∧ GH
point 6 = DF ∧ GI
three_triangles = prove(concurrent(12, 34, 56))

# Two triangles that are perspective in two cyclic ways are perspective in the third.
use plane
points A B C P Q
point D = AP ∧ CQ
point E = BP ∧ AQ
point F = CP ∧ BQ
doubly_perspective = prove(concurrent(AF, BD, CE))

# Nehring: a path that goes round a triangle through the feet of three concurrent cevians closes (Li and Wu, 7.1).
use plane
points 1 2 3 4
point 5 on 12
point 6 = 12 ∧ 34
point 7 = 13 ∧ 24
point 8 = 14 ∧ 23
point 9 = 13 ∧ 58
point 0 = 23 ∧ 69
point A = 12 ∧ 70
point B = 13 ∧ 8A
point C = 23 ∧ 6B
nehring = prove(collinear(5, 7, C))

# Saam: a chain of perspectivities among five concurrent lines closes (Li and Wu, 7.2).
use plane
points 1 2 3 4 5 6
point 7 on 12
point 8 = 13 ∧ 24
point 9 = 23 ∧ 14
point 0 = 15 ∧ 46
point A = 35 ∧ 16
point B = 13 ∧ 67
point C = 16 ∧ 90
point D = 15 ∧ 8A
point E = 12 ∧ BC
point F = 57 ∧ 14
saam = prove(collinear(D, E, F))

# Leisening: the lines from the meet of two ranges to their Pappus points cut the three joins in collinear points (Li and Wu, 7.3).
use plane
points 1 2 3 4 5
point 6 = 12 ∧ 35
point 7 = 34 ∧ 25
point 8 = 12 ∧ 34
point 9 = 24 ∧ 13
point 0 = 17 ∧ 46
point A = 58 ∧ 14
point B = 67 ∧ 89
point C = 23 ∧ 80
leisening = prove(collinear(A, B, C))

# Thomsen: a path that goes round a triangle towards three collinear points of its sides closes after six steps.
use plane
points A B C
point P on BC
point Q on AC
point R = PQ ∧ AB
point 1 on AB
point 2 = 1P ∧ AC
point 3 = 2R ∧ BC
point 4 = 3Q ∧ AB
point 5 = 4P ∧ AC
point 6 = 5R ∧ BC
thomsen = prove(collinear(6, Q, 1))

# The hexagon of a web of three pencils closes around any point.
use plane
points P Q R O
point 1 on OP
point 2 = 1R ∧ OQ
point 3 = 2P ∧ OR
point 4 = 3Q ∧ OP
point 5 = 4R ∧ OQ
point 6 = 5P ∧ OR
web_hexagon = prove(collinear(6, Q, 1))

# Reidemeister: if three vertices of two quadrangles of a web correspond, so do the fourth.
use plane
points P Q R A C
point B = AP ∧ CQ
point D = AQ ∧ CP
point E on AR
point F = EP ∧ BR
point H = EQ ∧ DR
point G = FQ ∧ HP
reidemeister = prove(collinear(C, G, R))

# The complete quadrilateral: two diagonals divide the third harmonically.
use plane
points A B P
point C on AB
point R on CP
point S = AR ∧ BP
point T = BR ∧ AP
point D = conjugate(C, AB)
harmonic_quadrilateral = prove(collinear(D, S, T))

# The fourth harmonic point does not depend on the quadrangle that constructs it.
use plane
points A B P Q
point C on AB
point R on CP
point S = AR ∧ BP
point T = BR ∧ AP
point D = ST ∧ AB
point U on CQ
point V = AU ∧ BQ
point W = BU ∧ AQ
harmonic_unique = prove(collinear(D, V, W))

# A perspectivity takes harmonic points to harmonic points.
use plane
points O A B
point C on AB
point D = conjugate(C, AB)
point E on OA
point F on OB
point G = EF ∧ OC
point H = conjugate(G, EF)
harmonic_projection = prove(collinear(O, D, H))

# Two harmonic ranges with a point in common are perspective.
use plane
points A B E
point C on AB
point D = conjugate(C, AB)
point F on AE
point G = conjugate(F, AE)
harmonic_ranges = prove(concurrent(BE, CF, DG))

# If C and D are harmonic to A and B, then A and B are harmonic to C and D.
use plane
points A B
point C on AB
point D = conjugate(C, AB)
point E = conjugate(A, CD)
harmonic_symmetric = prove(B ∨ E)

# Five points of a quadrangular set fix the sixth.
use plane
points 1 2 3 4 A
point P on 12
point Q on 13
point R = PQ ∧ 14
point S = PQ ∧ 23
point T = PQ ∧ 24
point B on AP
point C = AQ ∧ BS
point D = AR ∧ BT
quadrangular_set = prove(concurrent(34, CD, PQ))

# Each side of a quadrangle meets the diagonal triangle once more, and these six points lie by threes on lines.
use plane
points 1 2 3 4
point 5 = 12 ∧ 34
point 6 = 13 ∧ 24
point 7 = 14 ∧ 23
point A = 12 ∧ 67
point B = 13 ∧ 57
point C = 23 ∧ 56
diagonal_triangle = prove(collinear(A, B, C))

# The harmonic conjugates of the feet of three concurrent cevians are collinear.
use plane
points A B C P
point D = AP ∧ BC
point E = BP ∧ AC
point F = CP ∧ AB
point X = conjugate(D, BC)
point Y = conjugate(E, AC)
point Z = conjugate(F, AB)
trilinear_polar = prove(collinear(X, Y, Z))

# The harmonic conjugates of the points of a transversal are the feet of concurrent cevians.
use plane
points A B C
point X on BC
point Y on AC
point Z = XY ∧ AB
point D = conjugate(X, BC)
point E = conjugate(Y, AC)
point F = conjugate(Z, AB)
trilinear_pole = prove(concurrent(AD, BE, CF))

# The joins of the vertices to two points of a trilinear polar meet on the third cevian.
use plane
points A B C P
point D = AP ∧ BC
point E = BP ∧ AC
point F = CP ∧ AB
point Y = DF ∧ AC
point Z = DE ∧ AB
anticevian = prove(concurrent(BY, CZ, AP))

# A cevian triangle of a cevian triangle is perspective with the first triangle.
use plane
points A B C P Q
point D = AP ∧ BC
point E = BP ∧ AC
point F = CP ∧ AB
point X = DQ ∧ EF
point Y = EQ ∧ DF
point Z = FQ ∧ DE
cevian_nest = prove(concurrent(AX, BY, CZ))

# Ceva: concurrent cevians cut the sides in ratios with product 1.
use plane
points A B C P
point D = AP ∧ BC
point E = BP ∧ AC
point F = CP ∧ AB
ceva = prove([AF][BD][CE] == [FB][DC][EA])

# Menelaus: a transversal cuts the sides in ratios with product -1.
use plane
points A B C P Q
point D = PQ ∧ BC
point E = PQ ∧ AC
point F = PQ ∧ AB
menelaus = prove([AF][BD][CE] == -[FB][DC][EA])

# A perspectivity keeps the cross ratio.
use plane
points O A B P Q
point C on AB
point D on AB
point 1 = OA ∧ PQ
point 2 = OB ∧ PQ
point 3 = OC ∧ PQ
point 4 = OD ∧ PQ
cross_ratio = prove([AC][BD][14][23] == [AD][BC][13][24])

# Newton and Gauss: the conjugates of a line's points on the three diagonals of a quadrilateral are collinear.
use plane
points A B C D
point E = AB ∧ CD
point F = AD ∧ BC
point P on AC
point Q on BD
point R = PQ ∧ EF
point X = conjugate(P, AC)
point Y = conjugate(Q, BD)
point Z = conjugate(R, EF)
gauss = prove(collinear(X, Y, Z))

# Braikenridge and Maclaurin: a hexagon whose opposite sides meet on a line is inscribed in a conic.
use plane
points A B C D E
point P = AB ∧ DE
point Q on BC
point R = PQ ∧ CD
point F = EQ ∧ AR
pascal_converse = prove(conic(A, B, C, D, E, F))

# Pascal: if one hexagon on six points has a Pascal line, so has the one with B and D exchanged.
use plane
points A B C D E
point P = AB ∧ DE
point Q on BC
point R = PQ ∧ CD
point F = EQ ∧ AR
point X = AD ∧ BE
point Y = CD ∧ EF
point Z = BC ∧ AF
pascal = prove(collinear(X, Y, Z))

# Brianchon: if the main diagonals of a hexagon are concurrent, so are those of another on the same six lines.
use plane
points O A B C
point D on OA
point E on OB
point F on OC
point P = AF ∧ BC
point Q = AB ∧ CD
brianchon = prove(concurrent(PD, BE, QF))

# The feet of the cevians through two points lie on a conic.
use plane
points A B C P Q
point 1 = AP ∧ BC
point 2 = BP ∧ AC
point 3 = CP ∧ AB
point 4 = AQ ∧ BC
point 5 = BQ ∧ AC
point 6 = CQ ∧ AB
carnot = prove(conic(1, 4, 2, 5, 3, 6))

# A torus of eight flat quadrangles and two triangles cannot be embedded: the triangles are coplanar (Li and Wu, 7.4).
use projective(3)
points 1 2 3 4 5
point 6 on 134
point 7 on 125
point 8 = 124 ∧ 236 ∧ 457
point 9 = 237 ∧ 456 ∧ 678
torus = prove(coplanar(1, 3, 5, 9))

# If four lines meet four others in fifteen points, the sixteenth pair meets too (Li and Wu, 7.5).
use projective(3)
points 1 2 3 4
point 5 on 124
point 6 on 234
point 7 on 146 ∧ 345
sixteen_points = prove(157 ∧ 235 ∧ 126 ∧ 367)

# Desargues in space: perspective triangles in two planes have their sides meet on a line (Li and Wu, 7.6).
use projective(3)
points 1 2 3 4
point 5 on 123
point 6 on 124 ∧ 345
point 7 = 13 ∧ 25
point 8 = 14 ∧ 26
point 9 = 34 ∧ 56
desargues_space = prove(collinear(7, 8, 9))

# A plane cuts the sides of a triangle in collinear points.
use projective(3)
points A B C P Q R
point X = AB ∧ PQR
point Y = BC ∧ PQR
point Z = AC ∧ PQR
plane_section = prove(collinear(X, Y, Z))

# The corresponding edges of two perspective tetrahedra meet in a plane.
use projective(3)
points O A B C D
point E on OA
point F on OB
point G on OC
point H on OD
point 1 = AB ∧ EF
point 2 = BC ∧ FG
point 3 = CD ∧ GH
point 4 = AD ∧ EH
tetrahedra = prove(coplanar(1, 2, 3, 4))

# Möbius: if seven vertices of two tetrahedra lie in the faces of the other, so does the eighth.
use projective(3)
points A B C D
point E on BCD
point F on ACD
point G on ABD ∧ DEF
point H = AFG ∧ BEG ∧ CEF
moebius = prove(coplanar(A, B, C, H))

# If a plane cuts the sides of a skew quadrilateral, the harmonic conjugates of the four points are coplanar.
use projective(3)
points A B C D
point P on AB
point Q on BC
point R on CD
point S = AD ∧ PQR
point 1 = conjugate(P, AB)
point 2 = conjugate(Q, BC)
point 3 = conjugate(R, CD)
point 4 = conjugate(S, AD)
skew_quadrilateral = prove(coplanar(1, 2, 3, 4))

use brackets
