//@ rule: string.views.classes, values.kind.immutable
var bytes = "cat".bytes
System.print(bytes[0]) //> 99
bytes[0] = 98 //! runtime error: StringByteSequence does not implement '[_]=(_)'.
