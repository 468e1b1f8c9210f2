//@ rule: object.root.only-listed
// The constants are getters with no setter beside them.
System.print(Num.pi.floor) //> 3
Num.pi = 3 //! runtime error: Num metaclass does not implement 'pi=(_)'.
