//@ rule: calls.setter.result
class Volume {
  construct new() {}
  level=(value) { "asked for %(value)" }
}
var reply = Volume.new().level = 11
System.print(reply) //> asked for 11
