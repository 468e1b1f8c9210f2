//@ rule: variables.shadow.core
class Decoy {}
{
  var Object = Decoy
  class Plain {}
  class Explicit is Object {}
  System.print(Plain.supertype) //> Object
  System.print(Explicit.supertype) //> Decoy
}
