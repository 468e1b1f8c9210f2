//@ rule: grammar.expression.arguments
System.print("with")
System.print "without" //! compile error
