//@ rule: classes.constructor.creates-instance
class Doll {
  construct new(size) {
    if (size > 1) _inner = Doll.new(size - 1)
    _size = size
  }
  toString { _inner ? "%(_size)(%(_inner))" : "%(_size)" }
}
System.print(Doll.new(3)) //> 3(2(1))
