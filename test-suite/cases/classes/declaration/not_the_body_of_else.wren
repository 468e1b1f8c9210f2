//@ rule: grammar.statement.body-is-not-a-declaration
if (false) System.print("no") else class Extra {} //! compile error
System.print("unreached")
