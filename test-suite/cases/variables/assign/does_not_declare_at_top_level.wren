//@ rule: variables.assign.undefined
fresh = 1 //! compile error
