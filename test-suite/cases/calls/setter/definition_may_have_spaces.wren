//@ rule: grammar.class.signature
class Sail {
  static trim = ( angle ) { angle + 1 }
}
System.print(Sail.trim = 44) //> 45
