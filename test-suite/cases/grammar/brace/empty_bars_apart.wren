//@ rule: grammar.brace.empty-bars
// With a space between them these are two bars, and not the operator.
[7].each {| | System.print("ran") } //! compile error
