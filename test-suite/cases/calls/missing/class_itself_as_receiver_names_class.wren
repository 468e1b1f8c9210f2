//@ rule: calls.missing.class-receiver
System.print(Class.name) //> Class
Class.new() //! runtime error: Class does not implement 'new()'.
