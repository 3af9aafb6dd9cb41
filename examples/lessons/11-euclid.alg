## Euclid by brackets

# In the Euclidean plane, a point is a vector that ends in 1. A bracket is then twice the area of a triangle, with a sign.
use euclidean
points A B C
[ABC] == 2*area(A, B, C)

# So three points are collinear when their triangle has no area, and a median halves the triangle.
point L = midpoint(B, C)
[ABL] == [ALC]

### The centroid

# The medians from A and from B meet in G. The proof computes each point in turn, and shows that G is on the third.
point M = midpoint(C, A)
point N = midpoint(A, B)
point G = AL ∧ BM
prove(collinear(C, G, N))

# Exercise. How many times does the triangle ABG go into ABC?
# Hint: `normal` gives the value of a quotient of areas that is constant.
answer = 3

### Euler's line

# Exercise. Write the center of the circle through A, B and C.
# Hint: It lies on `bisector(A, B)`.
answer = center(circle(A, B, C))

# The altitudes meet in H, and the centroid lies a third of the way there from that center.
point O = center(circle(A, B, C))
point H = perpendicular(A, BC) ∧ perpendicular(B, CA)
holds(prove(G == between(O, H, 1/3)))
draw()

# A false guess gets a triangle in which it fails.
prove(G == midpoint(O, H))

### Angles

# An angle goes from one line to another, and counts modulo a straight angle. So no theorem needs cases for the sides of a chord.
point D on circle(A, B, C)
angle(OA, OB) == 2*angle(CA, CB)

# Exercise. Write the angle under which D sees the chord AB.
# Hint: It goes from the line DA to the line DB, and does not depend on D.
answer = angle(CA, CB)

# A chase of such angles shows that the feet of the perpendiculars from D to the sides lie on a line, which is named after Simson.
point X = foot(D, BC)
point Y = foot(D, CA)
point Z = foot(D, AB)
prove(collinear(X, Y, Z))
