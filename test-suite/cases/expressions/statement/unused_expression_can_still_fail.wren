//@ rule: expressions.statement.value-discarded
1 + 1
System.print("reached") //> reached
null + 1 //! runtime error: Null does not implement '+(_)'.
