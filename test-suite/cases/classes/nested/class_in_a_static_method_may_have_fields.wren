//@ rule: classes.nested.own-context
class Factory {
  static make(serial) {
    class Part {
      construct new(serial) { _serial = serial }
      reader { Fn.new { _serial } }
    }
    return Part.new(serial)
  }
}
System.print(Factory.make(81).reader.call()) //> 81
