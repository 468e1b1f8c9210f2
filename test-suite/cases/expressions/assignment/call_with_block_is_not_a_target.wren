//@ rule: expressions.assignment.invalid-target
var box = [0]
box.where {|n| n == 0 } = 1 //! compile error
