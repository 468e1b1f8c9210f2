//@ rule: calls.named.by-sharing
class Packer {
  static pack(crate) { crate.add("straw") }
}
var crate = ["vase"]
Packer.pack(crate)
System.print(crate) //> [vase, straw]
