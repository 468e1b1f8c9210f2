//@ rule: fn.class.type, object.not.false
System.print([Fn.name, Fn.supertype, Fn.type]) //> [Fn, Object, Fn metaclass]
System.print(!Fn.new { false }) //> false
