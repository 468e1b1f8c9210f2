//@ rule: calls.missing.class-receiver
System.print(Object.same(1, 1)) //> true
Object.same(1) //! runtime error: Object metaclass does not implement 'same(_)'.
