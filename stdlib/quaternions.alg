# Starts the quaternions, as the Clifford algebra Cl(0,2). They print with e1, e2 and e12 for i, j and k, and the built-in
# conjugate is theirs.
import algebras
use clifford(0, 2)

# The first imaginary unit.
i = e1

# The second.
j = e2

# The third, which is i j.
k = e12

# The square of the length.
norm(q) = q*conjugate(q)

# The inverse.
inverse(q) = conjugate(q) / norm(q)

# The real part.
realpart(q) = (q + conjugate(q)) / 2

# The imaginary quaternion v, turned by the rotation that q stands for.
rotate(q, v) = q*v*inverse(q)
