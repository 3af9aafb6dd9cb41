# The kinematics of a robot arm. A joint's angle is given by its cosine and its sine.

# A planar arm with segments of lengths 2 and 1. Forward: where is the hand?
use polynomials(c1, s1, c2, s2, a, b)
turn(c, s) = {{c, -s}, {s, c}}
hand = turn(c1, s1)*({2, 0} + turn(c2, s2)*{1, 0})
joints = {c1^2 + s1^2 - 1, c2^2 + s2^2 - 1}
hand
assert substitute(hand, {c1, s1, c2, s2} -> {0, 1, 0, -1}) == {1, 2}

# Inverse: the elbow depends only on the distance of the hand.
elbow = eliminate(concat(joints, hand - {a, b}), {c1, s1, s2})
elbow
assert elbow == {a^2 + b^2 - 4c2 - 5}

# A point is reached with the elbow up or down, on the rim in one way, and beyond it in none.
settings(target) = solve(concat(joints, hand - target), {c1, s1, c2, s2})
decimal(settings({2, 1/2}), 6)
assert {len(settings(target)) for target in {{2, 1/2}, {9/5, 12/5}, {3, 1}}} == {2, 1, 0}
assert all({substitute(hand, {c1, s1, c2, s2} -> P) == {2, 1/2} for P in settings({2, 1/2})})

# The arm is singular, and cannot move the hand in every direction, when it is stretched or folded.
rate(f, c, s) = c*diff(f, s) - s*diff(f, c)
jacobian = reduce(det({rate(hand, c1, s1), rate(hand, c2, s2)}), joints)
jacobian
assert jacobian == 2s2

# On a turntable the same arm reaches a point in space in four ways.
use polynomials(c0, s0, c1, s1, c2, s2)
reach = 2c1 + c1*c2 - s1*s2
height = 2s1 + s1*c2 + c1*s2
poses = solve({c0*reach == 1, s0*reach == 2, height == 1, c0^2 + s0^2 == 1, c1^2 + s1^2 == 1, c2^2 + s2^2 == 1})
decimal(poses, 4)
assert len(poses) == 4
