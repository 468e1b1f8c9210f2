//@ rule: calls.signature.name, lexical.name.case-sensitive
class Pitch {
  static a { 440 }
  static A { 220 }
}
System.print([Pitch.a, Pitch.A]) //> [440, 220]
