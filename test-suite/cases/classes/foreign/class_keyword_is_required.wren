//@ rule: classes.foreign.class
// The word foreign does not stand in for it.
foreign Handle {} //! compile error
