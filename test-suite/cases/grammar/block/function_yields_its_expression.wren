//@ rule: grammar.block.expression-body
System.print(Fn.new { 6 * 7 }.call()) //> 42
System.print(Fn.new {|a, b| a > b ? a : b }.call(2, 9)) //> 9
