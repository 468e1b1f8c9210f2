//@ rule: expressions.order.assignment
class Rack {
  static [a, b]=(value) { System.write("<%(a)%(b)>") }
}
Rack[System.write(1), System.write(2)] = Rack[System.write(3), 4] = System.write("v")
System.print() //> 123v<34><12>
