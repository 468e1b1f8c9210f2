//@ rule: classes.constructor.names
class Path {
  construct from(start) { _start = start }
  from(other) { "%(_start) from %(other)" }
}
System.print(Path.from("Hull").from("Goole")) //> Hull from Goole
