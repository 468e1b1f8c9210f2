//@ rule: classes.constructor.names
class Angle {
  construct degrees(n) { _degrees = n }
  construct turns(n) { _degrees = n * 360 }
  size { _degrees }
}
System.print([Angle.degrees(2).size, Angle.turns(2).size]) //> [2, 720]
