//@ rule: calls.setter.call, calls.missing.error
var options = {}
options["depth"] = 3
System.print(options["depth"]) //> 3
options.depth = 3 //! runtime error: Map does not implement 'depth=(_)'.
