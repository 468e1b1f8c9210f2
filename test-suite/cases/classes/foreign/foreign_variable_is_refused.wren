//@ rule: grammar.class.form
// Only classes and methods can be foreign.
foreign var handle //! compile error
