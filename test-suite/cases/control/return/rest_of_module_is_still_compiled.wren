//@ rule: errors.compile.nothing-runs, variables.lookup.undefined
return
System.print(undeclared) //! compile error
