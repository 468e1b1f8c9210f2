//@ rule: calls.signature.name, lexical.name.case-sensitive, calls.missing.error
System.print(5.toString) //> 5
System.print(5.tostring) //! runtime error: Num does not implement 'tostring'.
