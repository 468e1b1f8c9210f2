//@ rule: grammar.block.expression-body
var count = 0
var bump = Fn.new { count = count + 5 }
System.print(bump.call() + bump.call()) //> 15
