//@ rule: calls.named.argument-list
var list = [1, 2,]
list.add(3,) //! compile error
