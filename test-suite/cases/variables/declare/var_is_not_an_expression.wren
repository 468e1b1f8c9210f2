//@ rule: variables.declare.placement
if (var found = 1) System.print("found") //! compile error
