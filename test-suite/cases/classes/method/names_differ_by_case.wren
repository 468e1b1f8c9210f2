//@ rule: classes.method.name
class Pitch {
  static a { 440 }
  static A { 220 }
}
System.print([Pitch.a, Pitch.A]) //> [440, 220]
