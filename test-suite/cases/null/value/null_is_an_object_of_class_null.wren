//@ rule: null.value.only-instance
System.print(null.type) //> Null
System.print([null is Null, null is Object, null is Bool]) //> [true, true, false]
