//@ rule: variables.module.core
// The other module names them without importing anything.
import "./census" for Classes
var here = [Object, Class, Bool, Null, Num, String, Sequence, List, Map, Range, Fn, Fiber, System]
System.print((0...here.count).count {|i| here[i] == Classes[i] }) //> 13
