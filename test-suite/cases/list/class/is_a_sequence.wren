//@ rule: class.supertype.core
System.print([].type) //> List
System.print([1] is Sequence) //> true
System.print([1] is Map) //> false
