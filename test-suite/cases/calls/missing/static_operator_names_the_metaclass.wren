//@ rule: calls.missing.class-receiver
System.print(Num == Num) //> true
System.print(Num | String) //! runtime error: Num metaclass does not implement '|(_)'.
