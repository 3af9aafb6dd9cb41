# Starts U(so3), the enveloping algebra with [x, y] = z, [y, z] = x and [z, x] = y.
import algebras
use galgebra(x, y, z, relations = {y*x -> x*y - z, z*x -> x*z + y, z*y -> y*z - x})

# The Casimir element.
casimir = x^2 + y^2 + z^2
