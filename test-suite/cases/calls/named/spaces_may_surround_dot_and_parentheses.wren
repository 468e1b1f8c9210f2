//@ rule: grammar.expression.arguments, lexical.space.separates-tokens
System.print("a-b" . replace ( "-" , "+" )) //> a+b
System.print([1, 2].join( )) //> 12
