//@ rule: variables.declare.placement
for (n in 1..2) var copy = n //! compile error
