//@ rule: variables.declare.placement
while (false) import "./pantry" //! compile error
