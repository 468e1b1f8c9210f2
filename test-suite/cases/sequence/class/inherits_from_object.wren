//@ rule: sequence.class.hierarchy
System.print(Sequence.name) //> Sequence
System.print(Sequence.supertype) //> Object
System.print(Sequence is Class) //> true
