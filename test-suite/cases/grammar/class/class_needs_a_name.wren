//@ rule: grammar.class.form
class {} //! compile error
