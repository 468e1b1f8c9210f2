//@ rule: grammar.brace.block-parameters
// The third bar is the operator.
var either = Fn.new{|a,b|a|b}
System.print(either.call(1, 4)) //> 5
