import counting
f(n) = if n == 0 then 1 else n * f(n - 1)
p = [146][235] -
   [123][456]
straighten(p)
for i in 1..3 do print(i, f(i), binomial(4, i)) end
use polynomials(x, y, order = lex)
G = groebner({x^2 - y, x*y - 1})
G
use plane
points 1 2 4 5
point 3 on 12
point 6 on 45
point 7 = 15 ∧ 24
point 8 = 16 ∧ 34
point 9 = 26 ∧ 35
pappus = prove(collinear(7, 8, 9))
draw("pappus.svg")
holds(pappus)
