//@ rule: expressions.is.by-identity
class Cuckoo {
  construct new() {}
  type { String }
}
var bird = Cuckoo.new()
System.print([bird.type, bird is String, bird is Cuckoo]) //> [String, false, true]
