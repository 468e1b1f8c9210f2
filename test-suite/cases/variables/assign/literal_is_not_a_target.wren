//@ rule: variables.assign.target
null = 1 //! compile error
