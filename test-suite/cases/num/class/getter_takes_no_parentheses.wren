//@ rule: object.root.only-listed
var depth = 3.75
System.print(depth.floor) //> 3
depth.floor() //! runtime error: Num does not implement 'floor()'.
