//@ rule: variables.declare.placement
if (true) var mode = 1 //! compile error
