//@ rule: variables.declare.placement
if (true) null else var mode = 1 //! compile error
