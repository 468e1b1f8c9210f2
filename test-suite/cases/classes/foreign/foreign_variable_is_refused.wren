//@ rule: classes.foreign.class
// Only classes and methods can be foreign.
foreign var handle //! compile error
