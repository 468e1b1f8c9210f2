//@ rule: object.root.only-listed
// Numbers come from literals and methods only.
System.print(Num.fromString("3")) //> 3
Num.new(3) //! runtime error: Num metaclass does not implement 'new(_)'.
