//@ rule: calls.named.result, map.store.result
// Kruskal's algorithm, with a stable merge sort and a union-find forest that compresses its paths.
class Sorter {
  static by(list, key) {
    if (list.count < 2) return list
    var middle = (list.count / 2).floor
    var left = by(list[0...middle], key)
    var right = by(list[middle..-1], key)
    var merged = []
    while (!left.isEmpty && !right.isEmpty) {
      merged.add((key.call(right[0]) < key.call(left[0]) ? right : left).removeAt(0))
    }
    return merged + left + right
  }
}

class Forest {
  construct new(members) {
    _parent = {}
    _size = {}
    for (member in members) _size[_parent[member] = member] = 1
  }
  root(member) { _parent[member] == member ? member : (_parent[member] = root(_parent[member])) }
  count { _size.count }
  sizeOf(member) { _size[root(member)] }
  unite(a, b) {
    if ((a = root(a)) == (b = root(b))) return false
    if (_size[a] < _size[b]) return unite(b, a)
    _parent[b] = a
    _size[a] = _size[a] + _size.remove(b)
    return true
  }
}

class Cable {
  construct parse(text) {
    _ends = text[0..1]
    _cost = Num.fromString(text[3..-1])
  }
  cost { _cost }
  layIn(forest) { forest.unite(_ends[0], _ends[1]) }
  toString { _ends }
}

var offers = "AB:12 AC:3 BC:9 BD:4 CD:9 CE:15 DE:20 EF:2 DF:15 FG:30 AD:10".split(" ")
var cables = Sorter.by(offers.map {|text| Cable.parse(text) }.toList) {|cable| cable.cost }
System.print(cables.join(" ")) //> EF AC BD BC CD AD AB CE DF DE FG

var network = Forest.new("ABCDEFG")
var laid = cables.where {|cable| cable.layIn(network) }.toList
System.print(laid) //> [EF, AC, BD, BC, CE, FG]
System.print(laid.reduce(0) {|sum, cable| sum + cable.cost }) //> 63
System.print(network.count) //> 1

var thrifty = Forest.new("ABCDEFG")
for (cable in cables) {
  if (cable.cost > 10) break
  cable.layIn(thrifty)
}
System.print([thrifty.count, "AEG".map {|village| thrifty.sizeOf(village) }.toList]) //> [3, [4, 2, 1]]
