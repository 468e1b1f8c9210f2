//@ rule: classes.foreign.class, classes.foreign.unbound-class
foreign class Handle {}
System.print([Handle, Handle.type, Handle.supertype]) //> [Handle, Handle metaclass, Object]
