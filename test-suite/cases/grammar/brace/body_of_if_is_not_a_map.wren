//@ rule: grammar.brace.statement-start
if (true) {1: 2} //! compile error
