//@ rule: expressions.precedence.postfix-over-prefix, calls.missing.error, lexical.number.no-other-forms
System.print((-4).toString) //> -4
System.print(-4.toString) //! runtime error: String does not implement '-'.
