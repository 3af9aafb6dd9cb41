## Gröbner bases

# Order the monomials, and each polynomial has a leading term. In the order `lex`, any power of x beats any power of y.
use polynomials(x, y, order = lex)
f = x^2 - y
g = x*y - 1
lead(x + y^5)

# Division removes leading terms for as long as it can, and gives quotients and a remainder. Each line of the trace
# equals the dividend.
trace divide(x^2*y, {f, g})

# Exercise. Divide $x^2*y$ by g first, and then by f. What is the remainder now?
# Hint: Subtract $x*g$.
answer = x

### S-polynomials

# The remainder depends on the order, because f and g hide a leading term: their own can be made to cancel.
trace spoly(f, g)

# Buchberger's algorithm divides each S-polynomial by the list, and adds the remainder unless it is 0. Two criteria tell it
# which pairs it may skip. At the end it drops the elements that it does not need. The result is a Gröbner basis.
trace groebner({f, g})

# Now remainders are unique, and a polynomial is in the ideal exactly when its remainder is 0.
basis = groebner({f, g})
member(x^3 - 1, basis)

# Exercise. What is the remainder of $x^5$ on division by this basis?
# Hint: Put $y^2$ for x, and then 1 for $y^3$.
answer = y

### Elimination

# A basis in `lex` solves equations: its first element has only the last variable. The same idea turns a
# parametrization into an equation.
use polynomials(t, x, y)
eliminate({x - t^2, y - t^3}, {t})

# Exercise. A curve has $x = t + 1$ and $y = t^2$. Which monic polynomial in x and y vanishes on it?
# Hint: Solve the first equation for t.
answer = (x - 1)^2 - y

### Without commuting

# In a Grassmann algebra generators anticommute. There even one polynomial need not be a basis, since a generator can
# kill its leading term.
use grassmann(4, order = deglex)
trace groebner({e12 + e34})

# Exercise. Multiply $e12 + e34$ by itself.
# Hint: Blades of even grade commute, and a blade times itself is 0.
answer = 2*e1234
