//@ rule: object.root.only-listed
var radius = 2
System.print((radius * Num.pi).floor) //> 6
radius.pi //! runtime error: Num does not implement 'pi'.
