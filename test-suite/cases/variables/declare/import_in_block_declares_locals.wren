//@ rule: variables.declare.other-forms
var Flour = "wheat"
{
  import "./pantry" for Flour, sugar
  var salt = "sea"
  System.print([Flour, sugar, salt]) //> [rye, cane, sea]
}
System.print(Flour) //> wheat
