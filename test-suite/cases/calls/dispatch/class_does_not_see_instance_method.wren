//@ rule: classes.static.separate, calls.missing.class-receiver
System.print([].count) //> 0
System.print(List.count) //! runtime error: List metaclass does not implement 'count'.
