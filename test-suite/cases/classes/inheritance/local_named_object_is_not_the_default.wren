//@ rule: classes.inheritance.default-object, variables.shadow.core
class Impostor {}
{
  var Object = Impostor
  class Implied {}
  class Stated is Object {}
  System.print([Implied.supertype, Stated.supertype]) //> [Object, Impostor]
}
