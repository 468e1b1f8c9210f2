//@ rule: classes.foreign.class
foreign class Handle {}
System.print([Handle, Handle.type, Handle.supertype]) //> [Handle, Handle metaclass, Object]
