//@ rule: classes.scope.implicit-this
class Alphabet {
  static a { 1 }
  static z { 26 }
  static zED { 27 }
  static ends { [a, z, zED] }
}
System.print(Alphabet.ends) //> [1, 26, 27]
