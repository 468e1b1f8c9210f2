//@ rule: calls.block.last-argument
class Probe {
  static inspect(block) { [block.type, block.call(4)] }
}
System.print(Probe.inspect {|n| n + 1 }) //> [Fn, 5]
