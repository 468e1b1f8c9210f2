//@ rule: variables.lookup.undefined
if (false) Missing.run() //! compile error
