//@ rule: expressions.is.requires-class
System.print([] is List) //> true
[] is List.name //! runtime error: Right operand must be a class.
