//@ rule: system.elements.not-iterable
System.writeAll(null) //! runtime error: Null does not implement 'iterate(_)'.
