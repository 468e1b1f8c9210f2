//@ rule: grammar.brace.in-expression
System.print(Fn.new { {} }.call()) //> {}
System.print(Fn.new {|v| {"k": v} }.call(1)) //> {k: 1}
