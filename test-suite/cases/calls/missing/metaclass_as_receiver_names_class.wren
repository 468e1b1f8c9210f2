//@ rule: calls.missing.class-receiver
System.print(Num.type.name) //> Num metaclass
Num.type.pi //! runtime error: Class does not implement 'pi'.
