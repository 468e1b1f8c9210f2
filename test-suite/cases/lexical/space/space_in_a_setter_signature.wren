//@ rule: lexical.space.separates-tokens
class Valve {
  static flow = ( rate ) { System.print(rate) }
  static [ slot ] = ( rate ) { System.print(slot + rate) }
}
Valve.flow=3 //> 3
Valve[1]=4 //> 5
