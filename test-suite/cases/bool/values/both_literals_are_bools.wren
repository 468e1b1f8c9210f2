//@ rule: bool.values.two
System.print([true.type, false.type]) //> [Bool, Bool]
System.print([true is Bool, false is Object, false is Null]) //> [true, true, false]
