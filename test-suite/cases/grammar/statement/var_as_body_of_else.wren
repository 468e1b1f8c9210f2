//@ rule: grammar.statement.body-is-not-a-declaration
if (true) null else var bare //! compile error
