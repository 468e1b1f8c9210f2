//@ rule: values.map.key-kinds
var key = []
System.print("before") //> before
var map = {"fine": 1, key: 2} //! runtime error: Key must be a value type.
