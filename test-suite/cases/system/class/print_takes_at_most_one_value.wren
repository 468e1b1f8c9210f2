//@ rule: system.class.static-only
System.print("a", "b") //! runtime error: System metaclass does not implement 'print(_,_)'.
