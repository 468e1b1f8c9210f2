//@ rule: expressions.assignment.field
class Radio {
  construct new() {}
  tune(channel) { __channel = channel }
  channel { __channel }
}
Radio.new().tune(16)
System.print(Radio.new().channel) //> 16
