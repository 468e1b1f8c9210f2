//@ rule: grammar.class.form
// The word foreign does not stand in for it.
foreign Handle {} //! compile error
