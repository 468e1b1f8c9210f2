//@ rule: classes.static.not-inherited
class Metal {
  static symbol { "?" }
}
class Tin is Metal {
  static symbol { "Sn" }
}
System.print([Metal.symbol, Tin.symbol]) //> [?, Sn]
