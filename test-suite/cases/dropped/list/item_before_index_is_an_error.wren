//@ rule: dropped.list.insert-order
var herbs = ["dill"]
herbs.insert(0, "sage")
System.print(herbs) //> [sage, dill]
herbs.insert("mint", 0) //! runtime error: Index must be a number.
