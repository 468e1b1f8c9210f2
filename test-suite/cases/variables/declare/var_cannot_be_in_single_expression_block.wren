//@ rule: variables.declare.placement
{ var lone = 1 } //! compile error
