//@ rule: grammar.brace.in-expression
var make = Fn.new {
  return {
    1: 2
  }
}
System.print(make.call()) //> {1: 2}
