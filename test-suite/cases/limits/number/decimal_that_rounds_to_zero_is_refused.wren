//@ rule: limits.number.refused
if (false) 1e-400 //! compile error
