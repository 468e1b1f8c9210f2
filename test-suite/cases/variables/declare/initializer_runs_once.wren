//@ rule: variables.declare.initializer
// Reading the variable does not evaluate the initializer again.
{
  var ticket = System.print("issued") //> issued
  System.print(ticket + ticket) //> issuedissued
}
