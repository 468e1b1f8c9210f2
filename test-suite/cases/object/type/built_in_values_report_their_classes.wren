//@ rule: object.type.class
System.print([null.type, true.type, 1.type, "".type, (1..2).type]) //> [Null, Bool, Num, String, Range]
System.print([[].type, {}.type, Fn.new {}.type, Fiber.current.type]) //> [List, Map, Fn, Fiber]
