//@ rule: newlines.dot.leading
class Net {
  construct new() { _haul = [1, 2, 3] }
  size {
    return _haul
      .count
  }
}
System.print(Net.new().size) //> 3
