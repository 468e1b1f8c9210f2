//@ rule: values.kind.immutable
7.sign = -1 //! runtime error: Num does not implement 'sign=(_)'.
