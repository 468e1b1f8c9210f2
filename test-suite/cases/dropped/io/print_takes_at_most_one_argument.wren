//@ rule: dropped.io.print-overloads, calls.missing.class-receiver
System.printAll(["tide ", 4]) //> tide 4
System.print("tide ", 4) //! runtime error: System metaclass does not implement 'print(_,_)'.
