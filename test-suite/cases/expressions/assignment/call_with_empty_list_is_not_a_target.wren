//@ rule: expressions.assignment.invalid-target
var box = []
box.first = 1
box.first() = 1 //! compile error
