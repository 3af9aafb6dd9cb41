# Operations for any algebra. The modules sl2, sl3, so3, heisenberg, quantumplane and quaternions each start one.

# The commutator.
commutator(a, b) = a*b - b*a

# The anticommutator.
anticommutator(a, b) = a*b + b*a

# Whether a commutes with every element of a list.
commutes(a, xs) = len({x for x in xs if a*x != x*a}) == 0
