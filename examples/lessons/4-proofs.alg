## Proving Pappus and Desargues

# A theorem starts with a construction. Take three points on each of two lines, and the meets of the cross joins.
use plane
points 1 2 4 5
point 3 on 12
point 6 on 45
point 7 = 15 ∧ 24
point 8 = 16 ∧ 34
point 9 = 26 ∧ 35

# Pappus's theorem says that 7, 8 and 9 lie on a line: $[789] = 0$.
pappus = prove(collinear(7, 8, 9))
draw(pappus)

### Elimination

# A proof removes the constructed points, the last one first, by putting in what they are.
trace eliminate([789], 9)

# Exercise. The point 7 is $15 ∧ 24$. Write $[127]$ without 7.
# Hint: 7 is $[124]5 - [524]1$, and a bracket with a repeated point vanishes.
answer = [124][125]
assert same(answer, eliminate(answer, 7)) # the point 7 is still in it.

### The proof

# With the right choice among the expansions, no step ends in more than two terms. The reasons stand above each equation:
# the meets put in and expanded, then a Grassmann-Plücker relation, then the bracket that vanishes because 3 is on 12. A
# common factor, in braces, is dropped, since only zero is to be shown.
pappus

### Desargues

# Two triangles ABC and DEF are in perspective from the point O.
use plane
points O A B C
point D on OA
point E on OB
point F on OC
point P = AB ∧ DE
point Q = AC ∧ DF

# Exercise. The point P is where the sides AB and DE meet, and Q is where AC and DF do. Write the third such point as a
# meet.
# Hint: D corresponds to A, E to B, and F to C.
answer = BC ∧ EF

point X = BC ∧ EF
prove(collinear(P, Q, X))
draw()

### What is false

# A false statement gets a counterexample.
prove(collinear(O, P, Q))

# Exercise. Do the lines AD, BE and CF have a point in common? Answer `true` or `false`.
# Hint: Try `holds(prove(concurrent(AD, BE, CF)))`.
answer = true
