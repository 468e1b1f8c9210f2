//@ rule: system.elements.not-iterable
System.printAll(12) //! runtime error: Num does not implement 'iterate(_)'.
