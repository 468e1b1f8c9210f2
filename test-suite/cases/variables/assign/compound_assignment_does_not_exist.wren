//@ rule: variables.assign.target
var sum = 0
sum += 1 //! compile error
