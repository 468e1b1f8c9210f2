//@ rule: grammar.expression.assignment-target
var items = []
!items.isEmpty = true //! compile error
