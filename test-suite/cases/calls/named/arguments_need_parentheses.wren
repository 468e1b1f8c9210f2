//@ rule: calls.named.argument-list
System.print("with")
System.print "without" //! compile error
