//@ rule: variables.declare.placement
if (true) class Maybe {} //! compile error
