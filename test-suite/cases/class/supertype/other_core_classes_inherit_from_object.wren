//@ rule: class.supertype.core
var kinds = [Bool, Class, Fiber, Fn, Null, Num, Sequence, System]
System.print(kinds.count {|kind| kind.supertype == Object }) //> 8
