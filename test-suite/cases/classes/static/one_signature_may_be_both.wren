//@ rule: classes.static.separate
class Choir {
  construct new() {}
  sing(song) { "solo " + song }
  static sing(song) { "all " + song }
}
System.print(Choir.sing("hum")) //> all hum
System.print(Choir.new().sing("hum")) //> solo hum
