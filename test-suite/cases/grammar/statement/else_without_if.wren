//@ rule: grammar.statement.dangling-else
while (false) {} else {} //! compile error
