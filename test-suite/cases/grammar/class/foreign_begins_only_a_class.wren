//@ rule: grammar.class.form
foreign var handle //! compile error
