//@ rule: object.root.only-listed
// There is no function-style form of the maths methods.
System.print(49.sqrt) //> 7
Num.sqrt(49) //! runtime error: Num metaclass does not implement 'sqrt(_)'.
