//@ rule: system.text.converted-once
class Counter {
  construct new() { _calls = 0 }
  toString { (_calls = _calls + 1).toString }
}
var counter = Counter.new()
System.write(counter)
System.writeAll([counter])
System.print(counter) //> 123
System.printAll([counter, counter]) //> 45
