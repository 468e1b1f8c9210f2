//@ rule: variables.declare.initializer
// Reading the variable does not evaluate the initializer again.
var Say = Fn.new {|value|
  System.print(value)
  return value
}
{
  var ticket = Say.call("issued") //> issued
  System.print(ticket + ticket) //> issuedissued
}
