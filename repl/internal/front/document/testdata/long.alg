# $$a_{0} x^{0} + a_{1} x^{1} + a_{2} x^{2} + a_{3} x^{3} + a_{4} x^{4} + a_{5} x^{5} + a_{6} x^{6} + a_{7} x^{7} + a_{8} x^{8} + a_{9} x^{9} + a_{10} x^{10} + a_{11} x^{11} + a_{12} x^{12} + a_{13} x^{13} + a_{14} x^{14} + a_{15} x^{15} + a_{16} x^{16} + a_{17} x^{17} + a_{18} x^{18} + a_{19} x^{19} + a_{20} x^{20} + a_{21} x^{21}$$
1..120
use plane; product({[1 2 k] for k in 3..40})
parameters a b
(a+b)^14/(a-b+1)^7
{{i^j for j in 1..14} for i in 1..5}
{{i*j for j in 1..12} for i in 1..3}
{{i, i} for i in 1..70}
3^500/2^700
"aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa b c d e f g h i j k l m n o p"
tableaux(1..8, 2)
print(1..80, 7^300)
trace straighten([16][25][34])
use polynomials(x1..x60); product({x1*x2*x3*x4*x5*x6*x7*x8*x9*x10*x11*x12*x13*x14*x15*x16*x17*x18*x19*x20*x21*x22*x23*x24*x25*x26*x27*x28*x29*x30*x31*x32*x33*x34*x35*x36*x37*x38*x39*x40*x41*x42*x43*x44*x45})
help()
print("reached", "the end")
