//@ rule: class.supertype.core
System.print("kelp".type) //> String
System.print(String.supertype) //> Sequence
System.print("" is Sequence) //> true
