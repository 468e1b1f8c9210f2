//@ rule: grammar.brace.statement-start
var fine = {"a": 1}
{"a": 1} //! compile error
