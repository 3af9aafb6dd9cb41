# Classical configurations of the plane. Each is a list of lines, and each line a list of the numbers of its points.
# The module theorems has their constructions and proofs.

# The complete quadrilateral: 6 points on 4 lines.
quadrilateral = {{1, 2, 3}, {1, 4, 5}, {2, 4, 6}, {3, 5, 6}}

# Fano's 7 points and 7 lines, which exist only where 2 is 0.
fanoplane = {{1, 2, 4}, {2, 3, 5}, {3, 4, 6}, {4, 5, 7}, {1, 5, 6}, {2, 6, 7}, {1, 3, 7}}

# Möbius and Kantor's 8 points and 8 lines, which need a root of x^2 + x + 1.
moebiuskantor = {{1, 2, 4}, {2, 3, 5}, {3, 4, 6}, {4, 5, 7}, {5, 6, 8}, {1, 6, 7}, {2, 7, 8}, {1, 3, 8}}

# Pappus's 9 points and 9 lines. The last line follows from the others.
pappuslines = {{1, 2, 3}, {4, 5, 6}, {1, 5, 7}, {2, 4, 7}, {1, 6, 8}, {3, 4, 8}, {2, 6, 9}, {3, 5, 9}, {7, 8, 9}}

# Hesse's 9 points and 12 lines: the inflections of a smooth cubic.
hesse = {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}, {1, 4, 7}, {2, 5, 8}, {3, 6, 9}, {1, 5, 9}, {2, 6, 7}, {3, 4, 8}, {1, 6, 8},
    {2, 4, 9}, {3, 5, 7}}

# Desargues's 10 points and 10 lines, with the centre 0. The last line follows from the others.
desargueslines = {{0, 1, 4}, {0, 2, 5}, {0, 3, 6}, {1, 2, 7}, {4, 5, 7}, {1, 3, 8}, {4, 6, 8}, {2, 3, 9}, {5, 6, 9}, {7, 8, 9}}

# The brackets that vanish on a configuration.
incidences(lines) = {[t[1], t[2], t[3]] for l in lines for t in subsets(l, 3)}

# The lines of a configuration through a point.
linesthrough(lines, p) = {l for l in lines if p in l}

# The three diagonal points of a quadrangle.
diagonalpoints(a, b, c, d) = {(a ∨ b) ∧ (c ∨ d), (a ∨ c) ∧ (b ∨ d), (a ∨ d) ∧ (b ∨ c)}

# Vanishes when the triangles abc and def are perspective from a point.
perspectivepoint(a, b, c, d, e, f) = (a ∨ d) ∧ (b ∨ e) ∧ (c ∨ f)

# Vanishes when the triangles abc and def are perspective from a line.
perspectiveline(a, b, c, d, e, f) = [((a ∨ b) ∧ (d ∨ e))((b ∨ c) ∧ (e ∨ f))((c ∨ a) ∧ (f ∨ d))]
