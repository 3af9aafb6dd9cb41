## Conics in $\mathbb{P}^2$

# Some *emphasis*, **bold $x_i$ text**, a*b*c, [12]*[34]*[56], [12](x + y), print(_) and f(_), <a, b>, A \/ B /\
# C, R_{ab} R_{cd}, a [link *here*](https://example.org/a_b?x=1&y=%20#z), [bad](javascript:alert(1)), <https://example.org>. It costs $5 and $6.
# Inline $\frac{a+b}{2} \le \sqrt[3]{x^2y}$, $\sum_{i=1}^n \alpha_i \vec v_i$, $f'(x) = ax + b$, $[0, 1]$, $x^2*y$, $[12; 34]$, $\foo{x}$, $\input{x}$, $^^5cinput$, \(a \not\equiv b \pmod{7}\), $\overline{AB} \perp \widehat{C}$, $\sin x \cos(-y)$, $12 /\ 34$.
# $$
#     \det \begin{pmatrix} a & b \\ c & d \end{pmatrix} = \begin{vmatrix} a & b \\ c & d \end{vmatrix}
# - \left( \frac{1}{2} \right)^2 + \int_0^\infty e^{-x}\,dx + \sum_{k=0}^n \binom{n}{k} + \lim_{x \to 0} \left\{ \frac{1}{x} \right\}
# $$
# and then
# \begin{align*}
#   |x| &= \begin{cases} x & \text{if $x \ge 0$} \\ -x & \text{otherwise} \end{cases} \\
#   [12][34] &= \left[\begin{array}{cc|c} 1 & 0 & 2 \\ \hline 0 & 1 & 3 \end{array}\right] \mathcal{O} \mathfrak{g} \mathbf{v}
# \end{align*}
#
# 1. one
#    - nested
#      goes on
# 2. two
#
# > quoted
#
#     kept  *as* is
# | form | value |
# | --- | --- |
# | $|x|$ | `a|b` and more |
#
# ```
# code *x*
# ```
#### Small
