# Spellings with more than one reading.
x = 3; y = 2; n = 4
{2xy^2, x^2y, x(y + 1)^2, 1/2x, x^1/2, 3/2^2, x/4/2, 0.25, -2^2}
L = {1, 2}; L[12]; L*[13]; L [23]
gp(a, b, c, d) = [ab][cd] - [ac][bd] + [ad][bc]
gp(1, 2, 3, X)
{[i, i + 1] for i in 1..3}
[1, 2, 3]; [12]/2[13]; 12 + 34
\frac{1}{2}\left[\mathbf{21}\right] + [a_{2}a_{1}]
2 · 3 × 4
1
+ 2
while = 1; lines = 2; assume = 3; parameters = 4; tensor = 5; line = 6
while + lines*assume - parameters*tensor + line
a = 2; b = 3; s = 5; abs; abs(7)
m = 2; i = 3; min; max = 9; max(2)
map(f, z) = f*z; map(2, 3)
latex(R^2 + R_{ab} R^{ab}); R(n); R(12,34) R(13,24); R^{10}
use polynomials(e, t, x1, x_2)
2e-1; x_1 + x2; t(t + 1); coefficient(t*e + 2t, t)
use clifford(3)
2e1; 2e12; e21; e11; (e1 + e2)^2; e12 · e1; 2 · e1
use grassmann(2)
e1 · e2
use orthogonal; vectors u v
[uv]u; 2 · u; dot(u, v); reverse(u*v)
use plane; points 1..4
point 5 = 12 ∧ 34
expand([145]); [1 2 (3 + 4)]; at([125], 1 -> {1, 0, 0}, 2 -> {0, 1, 0}, 3 -> {0, 0, 1}, 4 -> {1, 1, 1})
