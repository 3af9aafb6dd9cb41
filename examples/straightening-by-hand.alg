# Straightening by hand: Young's algorithm as a program, checked against the built-in one.

# A product of brackets is straight when no entry stands above a smaller one. This finds the first place where one does,
# as a row and a column, or gives {}.
violation(T) = do
    places = {{i, k} for i in 1..len(T) - 1 for k in 1..len(T[i + 1]) if T[i][k] > T[i + 1][k]}
    if places == {} then {} else places[1]
end

# The van der Waerden syzygy of two rows at column k: shuffle the end of the upper row with the start of the lower one, in
# all ways and with signs. The sum vanishes, and its first term is the product of the two rows.
syzygy(upper, lower, k) = do
    n = len(upper)
    shuffled = concat(upper[k..n], lower[1..k])
    total = 0
    for up in subsets(1..n + 1, n + 1 - k) do
        down = filter(i => i not in up, 1..n + 1)
        total = total + sign(concat(up, down)) *
            bracket(concat(upper[1..k - 1], shuffled[up])) * bracket(concat(shuffled[down], lower[k + 1..n]))
    end
    total
end

# Subtract a multiple of a syzygy that removes a crooked term, until none is left.
byhand(p) = do
    crooked = q => filter(m => violation(rows(m)) != {}, monomials(q))
    while crooked(p) != {} do
        m = crooked(p)[-1]
        T = rows(m)
        i = violation(T)[1]
        others = product(map(bracket, concat(T[1..i - 1], T[i + 2..len(T)])))
        p = p - coefficient(p, m) * others * syzygy(T[i], T[i + 1], violation(T)[2])
    end
    p
end

byhand([14][23])
byhand([146][235])
for p in {[16][25][34], [156][247][389] - 2[189][267][345], [1278][3456]} do
    assert same(byhand(p), straighten(p))
end
