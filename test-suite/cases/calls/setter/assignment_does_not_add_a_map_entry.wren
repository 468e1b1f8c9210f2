//@ rule: calls.setter.call
var options = {}
options["depth"] = 3
System.print(options) //> {depth: 3}
options.depth = 3 //! runtime error: Map does not implement 'depth=(_)'.
