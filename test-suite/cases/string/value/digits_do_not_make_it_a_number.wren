//@ rule: object.root.only-listed
var stock = "12"
System.print(stock + "1") //> 121
stock - 1 //! runtime error: String does not implement '-(_)'.
