//@ rule: control.block.value-discarded
var quiet = Fn.new {
  { "block value" }
}
System.print(quiet.call()) //> null
