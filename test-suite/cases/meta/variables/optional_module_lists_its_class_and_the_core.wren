//@ rule: meta.variables.names, meta.variables.optional-modules
import "meta" for Meta
var names = Meta.getModuleVariables("meta")
System.print(names is List) //> true
for (name in ["Meta", "Object", "Fn", "System"]) System.print(names.count {|n| n == name })
//> 1
//> 1
//> 1
//> 1
