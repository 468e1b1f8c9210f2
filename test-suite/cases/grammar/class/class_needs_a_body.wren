//@ rule: grammar.class.form, lexical.source.final-newline
class Bare //! compile error