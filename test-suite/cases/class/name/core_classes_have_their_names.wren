//@ rule: class.name.declared
var kinds = [Object, Class, Bool, Null, Num, String, List, Map, Range, Fn, Fiber]
System.print(kinds.map {|kind| kind.name }.join(" "))
//> Object Class Bool Null Num String List Map Range Fn Fiber
