//@ rule: variables.module.core
System.print([Bool, Class, Fiber, Fn, List, Map]) //> [Bool, Class, Fiber, Fn, List, Map]
System.print([Null, Num, Object, Range]) //> [Null, Num, Object, Range]
System.print([Sequence, String, System]) //> [Sequence, String, System]
