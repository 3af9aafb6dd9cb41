# Standard systems of polynomial equations. Each takes the list of its variables: cyclic({x, y, z}).

# The elementary symmetric polynomial of degree k.
elementary(xs, k) = sum({product(s) for s in subsets(xs, k)})

# The cyclic n-roots system of Björck.
cyclic(xs) = do
    n = len(xs)
    twice = {x for round in 1..2 for x in xs}
    {if k == n then product(xs) - 1 else sum({product(twice[i..i + k - 1]) for i in 1..n}) for k in 1..n}
end

katsuraterm(xs, i) = if i < 0 then katsuraterm(xs, -i) else if i < len(xs) then xs[i + 1] else 0

# Katsura's system of magnetism. Katsura n has n + 1 variables, and 2^n solutions.
katsura(xs) = {if m == len(xs) - 1 then 2 * sum(xs) - xs[1] - 1 else
    sum({katsuraterm(xs, i) * katsuraterm(xs, m - i) for i in 1 - len(xs)..len(xs) - 1}) - xs[m + 1]
    for m in 0..len(xs) - 1}

# Morgan's system of economics.
eco(xs) = {if k == len(xs) then sum(xs) - xs[k] + 1 else
    (xs[k] + sum({xs[i] * xs[i + k] for i in 1..len(xs) - k - 1})) * xs[-1] - k
    for k in 1..len(xs)}

# Noonburg's system of a neural network.
noon(xs) = {10 * x * (sum({y^2 for y in xs}) - x^2) - 11 * x + 10 for x in xs}
