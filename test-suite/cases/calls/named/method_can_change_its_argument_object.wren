//@ rule: calls.named.by-sharing
class Packer {
  static pack(bag) { bag.add("socks") }
}
var bag = ["map"]
Packer.pack(bag)
System.print(bag) //> [map, socks]
