//@ rule: grammar.brace.statement-start
System.print({}.count)
{}.count //! compile error
