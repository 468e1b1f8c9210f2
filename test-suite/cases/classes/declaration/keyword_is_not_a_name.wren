//@ rule: grammar.class.form
class While {}
class while {} //! compile error
