//@ rule: sequence.take.count
var list = [1, 2, 3]
System.print(list.take((list.count / 2).floor).toList) //> [1]
list.take(list.count / 2) //! runtime error: Count must be a non-negative integer.
