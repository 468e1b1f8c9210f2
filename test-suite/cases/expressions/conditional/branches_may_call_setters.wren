//@ rule: expressions.conditional.assignment-in-branch
class Valve {
  static flow=(rate) { "flow %(rate)" }
  static [n]=(rate) { "pipe %(n) %(rate)" }
}
System.print(true ? Valve.flow = 1 : Valve[0] = 2) //> flow 1
System.print(null ? Valve.flow = 1 : Valve[0] = 2) //> pipe 0 2
System.print(true ? Valve[3] = 4 : Valve.flow = 5) //> pipe 3 4
