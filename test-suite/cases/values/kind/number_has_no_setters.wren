//@ rule: values.kind.immutable, calls.missing.error
7.sign = -1 //! runtime error: Num does not implement 'sign=(_)'.
