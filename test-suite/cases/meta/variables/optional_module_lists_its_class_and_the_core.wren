//@ rule: meta.variables.names, meta.variables.optional-modules
import "meta" for Meta
var names = Meta.getModuleVariables("meta")
System.print(names is List) //> true
System.print(["Meta", "Object", "Fn", "System"].map {|name| names.count {|n| n == name } }.join()) //> 1111
