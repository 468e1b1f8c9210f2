//@ rule: calls.setter.call
class Pool {
  construct new() { _centimetres = 0 }
  metres { _centimetres / 100 }
  metres=(value) { _centimetres = value * 100 }
}
var pool = Pool.new()
pool.metres = 1.5
pool.metres = pool.metres + 1
System.print(pool.metres) //> 2.5
