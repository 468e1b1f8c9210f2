//@ module
var Classes = [Object, Class, Bool, Null, Num, String, Sequence, List, Map, Range, Fn, Fiber, System]
