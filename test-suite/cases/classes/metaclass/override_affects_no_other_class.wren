//@ rule: classes.metaclass.override
class Wild {
  static ==(other) { "anything" }
}
class Tame is Wild {}
System.print([Wild == 1, Tame == 1]) //> [anything, false]
