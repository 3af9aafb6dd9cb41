# Starts the enveloping algebra of the Heisenberg algebra, with [p, q] = c and c central.
import algebras
use galgebra(q, p, c, relations = {p*q -> q*p + c})

# The number operator: [numberoperator, q] = c q.
numberoperator = q*p
