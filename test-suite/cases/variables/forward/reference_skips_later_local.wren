//@ rule: variables.forward.module-only
var read
{
  read = Fn.new { Owner }
  var Owner = "local"
  System.print(read.call()) //> null
}
var Owner = "module"
System.print(read.call()) //> module
