//@ rule: variables.declare.placement
while (false) var step = 1 //! compile error
