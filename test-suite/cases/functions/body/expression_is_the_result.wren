//@ rule: grammar.block.expression-body
System.print(Fn.new { "plain" }.call()) //> plain
System.print(Fn.new {|n| n > 1 ? "many" : "one" }.call(2)) //> many
System.print(Fn.new { false }.call()) //> false
