# Theorems of projective, conic and Euclidean geometry, each with its proof: type its name to read that, or draw("figure.svg", NAME).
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

# The dual of Pappus, by lines: the cross joins of two pencils of three lines are concurrent.
use plane
points P Q
line a through P
line b through P
line c through P
line d through Q
line e through Q
line f through Q
point R = a ∧ e
point S = b ∧ d
point T = a ∧ f
point U = c ∧ d
point V = b ∧ f
point W = c ∧ e
two_pencils = prove(concurrent(RS, TU, VW))

# Pascal: the opposite sides of a hexagon in a conic meet on a line.
use plane
points A B C D E
K = conic(A, B, C, D, E)
point F on K
point P = AB ∧ DE
point Q = BC ∧ EF
point R = CD ∧ FA
pascal_hexagon = prove(collinear(P, Q, R))

# Pascal's theorem for a pentagon, with the tangent at one vertex as its sixth side.
use plane
points A B C D E
K = conic(A, B, C, D, E)
point P = tangent(K, A) ∧ CD
point Q = AB ∧ DE
point R = BC ∧ EA
pascal_pentagon = prove(collinear(P, Q, R))

# Maclaurin: the opposite sides of a quadrangle in a conic, and the tangents at opposite vertices, meet on a line.
use plane
points A B C D E
K = conic(A, B, C, D, E)
point P = AB ∧ CD
point Q = BC ∧ DA
point R = tangent(K, A) ∧ tangent(K, C)
maclaurin = prove(collinear(P, Q, R))

# The tangents at the vertices of a triangle in a conic meet the opposite sides on a line.
use plane
points A B C D E
K = conic(A, B, C, D, E)
point P = tangent(K, A) ∧ BC
point Q = tangent(K, B) ∧ CA
point R = tangent(K, C) ∧ AB
pascal_triangle = prove(collinear(P, Q, R))

# Brianchon: the main diagonals of a hexagon about a conic are concurrent.
use plane
points A B C D E
K = conic(A, B, C, D, E)
point F on K
point P = pole(K, AB)
point Q = pole(K, BC)
point R = pole(K, CD)
point S = pole(K, DE)
point T = pole(K, EF)
point U = pole(K, FA)
brianchon_hexagon = prove(concurrent(PS, QT, RU))

# The lines from the vertices of a triangle about a conic to the opposite points of contact are concurrent.
use plane
points A B C D E
K = conic(A, B, C, D, E)
point P = pole(K, BC)
point Q = pole(K, CA)
point R = pole(K, AB)
brianchon_triangle = prove(concurrent(AP, BQ, CR))

# Newton: the diagonals of a quadrilateral about a conic meet on the chord between opposite points of contact.
use plane
points A B C D E
K = conic(A, B, C, D, E)
point P = pole(K, AB)
point Q = pole(K, BC)
point R = pole(K, CD)
point S = pole(K, DA)
newton_diagonals = prove(concurrent(PR, QS, AC))

# Steiner: the Pascal lines of the hexagons ABCDEF, ADCFEB and AFCBED are concurrent.
use plane
points A B C D E
K = conic(A, B, C, D, E)
point F on K
point P = AB ∧ DE
point Q = BC ∧ EF
point R = AB ∧ CF
point S = AD ∧ EF
point T = CF ∧ DE
point U = AD ∧ BC
steiner_point = prove(concurrent(PQ, RS, TU))

# Kirkman: the Pascal lines of the three hexagons that share no side with a given one are concurrent.
use plane
points A B C D E
K = conic(A, B, C, D, E)
point F on K
point P = AC ∧ BF
point Q = CE ∧ DF
point R = CE ∧ BD
point S = AE ∧ BF
point T = AE ∧ DF
point U = AC ∧ BD
kirkman_point = prove(concurrent(PQ, RS, TU))

# La Hire: if Q is on the polar of P, then P is on the polar of Q.
use plane
points A B C D E P
K = conic(A, B, C, D, E)
point Q on polar(K, P)
la_hire = prove(incident(P, polar(K, Q)))

# Each diagonal point of a quadrangle in a conic is the pole of the line through the other two.
use plane
points A B C D E
K = conic(A, B, C, D, E)
point P = AB ∧ CD
point Q = AC ∧ BD
point R = AD ∧ BC
self_polar = prove(pole(K, QR) == P)

# Chasles: a triangle is perspective with the triangle of the poles of its sides.
use plane
points A B C D E P Q R
K = conic(A, B, C, D, E)
point X = pole(K, QR)
point Y = pole(K, RP)
point Z = pole(K, PQ)
chasles_polar = prove(concurrent(PX, QY, RZ))

# Hesse: if two pairs of opposite vertices of a quadrilateral are conjugate for a conic, so is the third.
use plane
points A B C D E P Q
K = conic(A, B, C, D, E)
point R on polar(K, P)
point S on polar(K, Q)
point T = PQ ∧ RS
point U = PS ∧ QR
hesse = prove(incident(U, polar(K, T)))

# Steiner: four points of a conic are seen in one cross ratio from all its points.
use plane
points A B C D E
K = conic(A, B, C, D, E)
point X on K
steiner_conic = prove([XAC][XBD][EAD][EBC] == [XAD][XBC][EAC][EBD])

# A point and its polar divide every chord through the point harmonically.
use plane
points A B C D E P
K = conic(A, B, C, D, E)
point F = second(K, A, P)
point Q = conjugate(P, AF)
harmonic_chord = prove(incident(Q, polar(K, P)))

# Carnot: a conic cuts the sides of a triangle in six ratios with product 1.
use plane
points A B C
point P on BC
point Q on BC
point R on CA
point S on CA
point T on AB
point U = second(conic(P, Q, R, S, T), T, A)
carnot_conic = prove([ABP][ABQ][BCR][BCS][CAT][CAU] == [CAP][CAQ][ABR][ABS][BCT][BCU])

# Poncelet: if two triangles are drawn about a conic, their six vertices lie on another.
use plane
points A B C D E
K = conic(A, B, C, D, E)
point F on K
point P = pole(K, AB)
point Q = pole(K, BC)
point R = pole(K, CA)
point S = pole(K, DE)
point T = pole(K, EF)
point U = pole(K, FD)
poncelet_triangles = prove(conic(P, Q, R, S, T, U))

# Two triangles in a conic that are perspective from a point have their sides meet on its polar.
use plane
points A B C D E P
K = conic(A, B, C, D, E)
point F = second(K, A, P)
point G = second(K, B, P)
point X = AB ∧ FG
inscribed_perspective = prove(incident(X, polar(K, P)))

# The line through the midpoints of two sides of a triangle is parallel to the third.
use euclidean
points A B C
point M = midpoint(C, A)
point N = midpoint(A, B)
midline = prove(parallel(MN, BC))

# The medians of a triangle are concurrent.
use euclidean
points A B C
point L = midpoint(B, C)
point M = midpoint(C, A)
point N = midpoint(A, B)
medians = prove(concurrent(AL, BM, CN))

# Two medians divide each other as 2 to 1.
use euclidean
points A B C
point L = midpoint(B, C)
point M = midpoint(C, A)
point G = AL ∧ BM
centroid = prove(ratio(A, G, G, L) == 2)

# The altitudes of a triangle are concurrent.
use euclidean
points A B C
point D = foot(A, BC)
point E = foot(B, CA)
point H = AD ∧ BE
altitudes = prove(perpendicular(CH, AB))

# The perpendicular bisectors of the sides of a triangle are concurrent.
use euclidean
points A B C
bisectors = prove(concurrent(bisector(A, B), bisector(B, C), bisector(C, A)))

# Euler: the centroid lies a third of the way from the circumcenter to the orthocenter.
use euclidean
points A B C
point O = center(circle(A, B, C))
point H = perpendicular(A, BC) ∧ perpendicular(B, CA)
point G = between(A, midpoint(B, C), 2/3)
euler_line = prove(G == between(O, H, 1/3))

# The circle through the midpoints of the sides passes through the feet of the altitudes.
use euclidean
points A B C
point L = midpoint(B, C)
point M = midpoint(C, A)
point N = midpoint(A, B)
point D = foot(A, BC)
nine_points = prove(concyclic(L, M, N, D))

# The center of the nine-point circle is halfway between the circumcenter and the orthocenter.
use euclidean
points A B C
point L = midpoint(B, C)
point M = midpoint(C, A)
point N = midpoint(A, B)
point O = center(circle(A, B, C))
point H = perpendicular(A, BC) ∧ perpendicular(B, CA)
nine_point_center = prove(center(circle(L, M, N)) == midpoint(O, H))

# The mirror image of the orthocenter in a side lies on the circumcircle.
use euclidean
points A B C
point H = perpendicular(A, BC) ∧ perpendicular(B, CA)
point P = reflection(H, BC)
orthocenter_mirror = prove(concyclic(A, B, C, P))

# An altitude bisects an angle of the triangle of the feet.
use euclidean
points A B C
point D = foot(A, BC)
point E = foot(B, CA)
point F = foot(C, AB)
orthic_triangle = prove(angle(DE, DA) == angle(DA, DF))

# Nagel: the radius to a vertex is perpendicular to the line through the feet of the other altitudes.
use euclidean
points A B C
point O = center(circle(A, B, C))
point E = foot(B, CA)
point F = foot(C, AB)
nagel_radius = prove(perpendicular(OA, EF))

# Wallace and Simson: the feet of the perpendiculars from a point of the circumcircle to the sides are collinear.
use euclidean
points A B C
point P on circle(A, B, C)
point D = foot(P, BC)
point E = foot(P, CA)
point F = foot(P, AB)
simson = prove(collinear(D, E, F))

# Steiner: the mirror images in the sides of a point of the circumcircle lie on a line with the orthocenter.
use euclidean
points A B C
point P on circle(A, B, C)
point H = perpendicular(A, BC) ∧ perpendicular(B, CA)
point Q = reflection(P, AB)
point R = reflection(P, CA)
steiner_line = prove(collinear(H, Q, R))

# Miquel: the circles through each vertex and the points on its two sides have a point in common.
use euclidean
points A B C
point D on BC
point E on CA
point F on AB
point P = center(circle(A, E, F))
point Q = center(circle(B, F, D))
point M = reflection(F, PQ)
miquel = prove(concyclic(C, D, E, M))

# Reim: lines through the common points of two circles cut them in parallel chords.
use euclidean
points A B P X
K = circle(A, B, P)
L = circle(A, B, X)
point Q on K
point R = second(L, A, P)
point S = second(L, B, Q)
reim = prove(parallel(PQ, RS))

# Thales: the angle in a semicircle is right.
use euclidean
points O A
K = circle(O, A)
point B = reflection(A, O)
point C on K
thales = prove(perpendicular(CA, CB))

# A chord is seen under one angle from all points of its circle.
use euclidean
points A B C
point D on circle(A, B, C)
inscribed_angle = prove(angle(CA, CB) == angle(DA, DB))

# The angle at the center is twice that at the circumference.
use euclidean
points O A
K = circle(O, A)
point B on K
point C on K
central_angle = prove(angle(OA, OB) == 2*angle(CA, CB))

# The angle between a tangent and a chord is the inscribed angle over that chord.
use euclidean
points A B C
tangent_chord = prove(angle(tangent(circle(A, B, C), A), AB) == angle(CA, CB))

# The two tangents from a point to a circle are equally long.
use euclidean
points O A
K = circle(O, A)
point B on K
point P = tangent(K, A) ∧ tangent(K, B)
equal_tangents = prove(distance2(P, A) == distance2(P, B))

# The product of the distances from a point to a circle along a secant depends only on its distance from the center.
use euclidean
points O A P
K = circle(O, A)
point B = second(K, A, P)
power_of_a_point = prove(ratio(P, B, P, A)*distance2(P, A) == distance2(P, O) - distance2(O, A))

# Two chords through the midpoint of a third have cross joins that cut it at equal distances from there.
use euclidean
points O A
K = circle(O, A)
point B on K
point C on K
point D on K
point M = midpoint(A, B)
point E = second(K, C, M)
point F = second(K, D, M)
point X = CF ∧ AB
point Y = DE ∧ AB
butterfly = prove(M == midpoint(X, Y))

# Brahmagupta: if the diagonals of a cyclic quadrangle are perpendicular, so is each side to the line from their meet to the opposite midpoint.
use euclidean
points A B C
point P = foot(B, AC)
point D = second(circle(A, B, C), B, P)
point M = midpoint(A, D)
brahmagupta = prove(perpendicular(MP, BC))

# Ptolemy's relation among the sides and diagonals of a cyclic quadrangle, freed from square roots.
use euclidean
points O A
K = circle(O, A)
point B on K
point C on K
point D on K
p = distance2(A, B)*distance2(C, D)
q = distance2(B, C)*distance2(A, D)
r = distance2(A, C)*distance2(B, D)
ptolemy = prove((r - p - q)^2 == 4*p*q)

# Brocard: the center of a circle is the orthocenter of the diagonal triangle of an inscribed quadrangle.
use euclidean
points O A
K = circle(O, A)
point B on K
point C on K
point D on K
point P = AB ∧ CD
point Q = AC ∧ BD
point R = AD ∧ BC
brocard = prove(perpendicular(OP, QR))

# Gergonne: the lines from the vertices to the points of contact of the incircle are concurrent.
use euclidean
points I D
K = circle(I, D)
point E on K
point F on K
point A = tangent(K, E) ∧ tangent(K, F)
point B = tangent(K, F) ∧ tangent(K, D)
point C = tangent(K, D) ∧ tangent(K, E)
gergonne = prove(concurrent(AD, BE, CF))

# Chapple and Euler: the distance d of the incenter from the circumcenter satisfies (R^2 - d^2)^2 = 4 R^2 r^2.
use euclidean
points I D
K = circle(I, D)
point E on K
point F on K
point A = tangent(K, E) ∧ tangent(K, F)
point B = tangent(K, F) ∧ tangent(K, D)
point C = tangent(K, D) ∧ tangent(K, E)
point O = center(circle(A, B, C))
euler_distance = prove((distance2(O, A) - distance2(O, I))^2 == 4*distance2(O, A)*distance2(I, D))

# Feuerbach: the nine-point circle touches the incircle and the excircles.
use euclidean
points I D
K = circle(I, D)
point E on K
point F on K
point A = tangent(K, E) ∧ tangent(K, F)
point B = tangent(K, F) ∧ tangent(K, D)
point C = tangent(K, D) ∧ tangent(K, E)
point L = midpoint(B, C)
point M = midpoint(C, A)
point N = midpoint(A, B)
point P = center(circle(L, M, N))
feuerbach = prove((distance2(P, I) - distance2(P, L) - distance2(I, D))^2 == 4*distance2(P, L)*distance2(I, D))

# Newton: the center of a circle in a quadrilateral lies on the line through the midpoints of the diagonals.
use euclidean
points O A
K = circle(O, A)
point B on K
point C on K
point D on K
point P = pole(K, AB)
point Q = pole(K, BC)
point R = pole(K, CD)
point S = pole(K, DA)
point M = midpoint(P, R)
point N = midpoint(Q, S)
newton_line = prove(collinear(M, N, O))

# Pythagoras: the square on the hypotenuse is the sum of those on the legs.
use euclidean
points A C
point B on perpendicular(C, AC)
pythagoras = prove(distance2(A, B) == distance2(A, C) + distance2(B, C))

# The altitude on the hypotenuse is the geometric mean of its two parts.
use euclidean
points A C
point B on perpendicular(C, AC)
point D = foot(C, AB)
altitude_on_hypotenuse = prove(distance2(C, D) == ratio(A, D, D, B)*distance2(D, B))

# Apollonius: the squares on two sides are twice those on the median and on half the base.
use euclidean
points A B C
point M = midpoint(B, C)
apollonius = prove(distance2(A, B) + distance2(A, C) == 2*distance2(A, M) + 2*distance2(B, M))

# Stewart: the length of a cevian follows from the sides and from the ratio in which it divides one.
use euclidean
points A B C
point D on BC
t = ratio(B, D, B, C)
stewart = prove(distance2(A, D) == (1 - t)*distance2(A, B) + t*distance2(A, C) - t*(1 - t)*distance2(B, C))

# Heron: the area of a triangle follows from its sides.
use euclidean
points A B C
heron = prove(16*area(A, B, C)^2 == 4*distance2(A, B)*distance2(A, C) - (distance2(A, B) + distance2(A, C) - distance2(B, C))^2)

# The product of the sides of a triangle is four times its area times its circumradius.
use euclidean
points A B C
point O = center(circle(A, B, C))
circumradius = prove(distance2(A, B)*distance2(B, C)*distance2(C, A) == 16*area(A, B, C)^2*distance2(O, A))

# Carnot: the feet of the perpendiculars from a point cut the sides into parts whose alternate squares have equal sums.
use euclidean
points A B C P
point D = foot(P, BC)
point E = foot(P, CA)
point F = foot(P, AB)
carnot_feet = prove(distance2(A, F) + distance2(B, D) + distance2(C, E) == distance2(F, B) + distance2(D, C) + distance2(E, A))

# Varignon: the midpoints of the sides of a quadrangle make a parallelogram.
use euclidean
points A B C D
point P = midpoint(A, B)
point Q = midpoint(B, C)
point R = midpoint(C, D)
point S = midpoint(D, A)
varignon = prove(midpoint(P, R) == midpoint(Q, S))

# Euler: the squares on the sides of a quadrangle exceed those on the diagonals by four times that between their midpoints.
use euclidean
points A B C D
point M = midpoint(A, C)
point N = midpoint(B, D)
euler_quadrangle = prove(distance2(A, B) + distance2(B, C) + distance2(C, D) + distance2(D, A) == distance2(A, C) + distance2(B, D) + 4*distance2(M, N))

# Newton and Gauss: the midpoints of the three diagonals of a quadrilateral are collinear.
use euclidean
points A B C D
point E = AB ∧ CD
point F = AD ∧ BC
point L = midpoint(A, C)
point M = midpoint(B, D)
point N = midpoint(E, F)
gauss_line = prove(collinear(L, M, N))

# Routh: the cevians that cut off a third of each side enclose a seventh of the triangle.
use euclidean
points A B C
point D = between(B, C, 1/3)
point E = between(C, A, 1/3)
point F = between(A, B, 1/3)
point P = AD ∧ BE
point Q = BE ∧ CF
point R = CF ∧ AD
routh = prove(area(A, B, C) == 7*area(P, Q, R))

use brackets
