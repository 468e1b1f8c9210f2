//@ rule: grammar.block.value-dropped
var quiet = Fn.new {
  { "block value" }
}
System.print(quiet.call()) //> null
