# Straightening, from the smallest case to one with 1719 terms.

# Four points on a line satisfy one relation, so three products span a plane.
products = {[12][34], [13][24], [14][23]}
relations(products)
assert rank(products) == 2

# A product is straight when its brackets stack into columns that never decrease.
p = [146][235]
assert not isstraight(p)

# Young's algorithm removes one violation at a time.
straighten(p, method = young)

# The other algorithms take other roads to the same form.
for m in {"white", "rota", "sros"} do
    assert same(straighten(p, method = m), straighten(p))
end

# The straight tableaux of a content are a basis, and the hook length formula counts them.
import counting
assert len(tableaux(1..15, 3)) == hooks(5, 3)
terms(straighten([1 10 15][2 9 14][3 8 13][4 7 12][5 6 11]))
