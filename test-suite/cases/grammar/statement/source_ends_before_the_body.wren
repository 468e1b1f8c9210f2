//@ rule: grammar.statement.heads, lexical.source.final-newline
while (false) //! compile error