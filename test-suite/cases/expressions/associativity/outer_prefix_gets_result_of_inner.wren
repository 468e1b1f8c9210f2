//@ rule: expressions.associativity.prefix, calls.missing.error
System.print(!-3) //> false
System.print(-!3) //! runtime error: Bool does not implement '-'.
