//@ rule: fn.class.type, object.not.false
System.print([Fn.name, Fn.supertype]) //> [Fn, Object]
System.print(!Fn.new { false }) //> false
