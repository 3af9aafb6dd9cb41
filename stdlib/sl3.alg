# Starts U(sl3). As matrices, x1, x2, x3 are E12, E23, E13; y1, y2, y3 their transposes; and hi is [xi, yi].
import algebras
use galgebra(x1, x2, x3, y1, y2, y3, h1, h2, relations = {
    x2*x1 -> x1*x2 - x3, y2*y1 -> y1*y2 + y3,
    y1*x1 -> x1*y1 - h1, y2*x2 -> x2*y2 - h2, y3*x3 -> x3*y3 - h1 - h2,
    y3*x1 -> x1*y3 + y2, y3*x2 -> x2*y3 - y1, y1*x3 -> x3*y1 + x2, y2*x3 -> x3*y2 - x1,
    h1*x1 -> x1*h1 + 2x1, h1*x2 -> x2*h1 - x2, h1*x3 -> x3*h1 + x3,
    h2*x1 -> x1*h2 - x1, h2*x2 -> x2*h2 + 2x2, h2*x3 -> x3*h2 + x3,
    h1*y1 -> y1*h1 - 2y1, h1*y2 -> y2*h1 + y2, h1*y3 -> y3*h1 - y3,
    h2*y1 -> y1*h2 + y1, h2*y2 -> y2*h2 - 2y2, h2*y3 -> y3*h2 - y3})

# The quadratic Casimir element.
casimir = anticommutator(x1, y1) + anticommutator(x2, y2) + anticommutator(x3, y3) + 2/3*(h1^2 + h1*h2 + h2^2)
