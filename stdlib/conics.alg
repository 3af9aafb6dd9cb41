# Conics of the projective plane, each given by five points a, b, c, d, e.
# The built-in conic(a, b, c, d, e, x) vanishes when x lies on that conic.

# The polar form: it vanishes when x and y are conjugate, and for y = x it is twice conic(a, b, c, d, e, x).
polarform(a, b, c, d, e, x, y) = [a b c][a d e]([b d x][c e y] + [b d y][c e x]) - [a b d][a c e]([b c x][d e y] + [b c y][d e x])

# The polar line of x.
polar(a, b, c, d, e, x) = [a b c][a d e]([b d x] * (c ∨ e) + [c e x] * (b ∨ d)) - [a b d][a c e]([b c x] * (d ∨ e) + [d e x] * (b ∨ c))

# The tangent at a.
tangent(a, b, c, d, e) = polar(a, b, c, d, e, a)

# The second point in which the line from a through x meets the conic, by Pascal's theorem.
secondpoint(a, b, c, d, e, x) = (a ∨ x) ∧ (e ∨ ((b ∨ c) ∧ (((a ∨ b) ∧ (d ∨ e)) ∨ ((c ∨ d) ∧ (a ∨ x)))))

# Vanishes when the conic is a pair of lines, or is not determined: three of the five points then lie on a line.
degenerate(a, b, c, d, e) = [a b c][a b d][a b e][a c d][a c e][a d e][b c d][b c e][b d e][c d e]

# Vanishes when the opposite sides of a hexagon meet on a line.
pascalline(a, b, c, d, e, f) = [((a ∨ b) ∧ (d ∨ e))((b ∨ c) ∧ (e ∨ f))((c ∨ d) ∧ (f ∨ a))]

# The cross ratio of a, b, c and d as seen from x. It is the same for all x on a conic through them.
seenfrom(x, a, b, c, d) = [x a c][x b d] / [x a d][x b c]
