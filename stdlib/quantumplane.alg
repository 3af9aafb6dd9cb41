# Starts the quantum plane with y x = 2 x y. For another factor, write use galgebra(x, y, relations = {y*x -> 3x*y}).
import algebras
use galgebra(x, y, relations = {y*x -> 2x*y})

# The Gaussian binomial coefficient: that of x^k y^(n - k) in (x + y)^n when y x = q x y.
gaussian(n, k, q) = product({(1 - q^(n - k + i)) / (1 - q^i) for i in 1..k})
