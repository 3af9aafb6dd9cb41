# Counting functions.

# n!
factorial(n) = product(1..n)

# The number of choices of k among n.
binomial(n, k) = if k < 0 then 0 else product({(n - k + i) / i for i in 1..k})

# The Catalan number, which counts the straight tableaux of n rows of 2 on different points.
catalan(n) = binomial(2 * n, n) / (n + 1)

# The number of straight tableaux of d rows of n on different points, by the hook length formula.
hooks(d, n) = factorial(d * n) / product({i + j - 1 for i in 1..d for j in 1..n})
