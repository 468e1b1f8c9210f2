//@ rule: grammar.class.form
class Bare //! compile error