//@ rule: class.supertype.direct, calls.missing.error
System.print(Object.supertype == null) //> true
Object.supertype.supertype //! runtime error: Null does not implement 'supertype'.
