//@ rule: variables.shadow.core
{
  var Num = "just a string"
  System.print(Num) //> just a string
  System.print(3.type) //> Num
}
System.print(3 is Num) //> true
