//@ rule: grammar.block.as-statement
var quiet = Fn.new {
  { "block value" }
}
System.print(quiet.call()) //> null
