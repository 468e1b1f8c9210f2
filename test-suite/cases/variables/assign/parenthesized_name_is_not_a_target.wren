//@ rule: variables.assign.target
var spot = 1
(spot) = 2 //! compile error
