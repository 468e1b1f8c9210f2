//@ rule: calls.named.result, map.store.result
// A map for lookup and a ring of links for recency.
class Link {
  construct new(key, value) {
    _key = key
    _value = value
    _older = _newer = this
  }
  key { _key }
  value { _value }
  older { _older }
  newer { _newer }
  older=(link) { _older = link }
  newer=(link) { _newer = link }

  unlink() {
    _older.newer = _newer
    _newer.older = _older
    return this
  }
  insertBehind(link) {
    _older = link.older
    _newer = link
    link.older = link.older.newer = this
  }
}

class Cache is Sequence {
  construct new(capacity, onEvict) {
    _capacity = capacity
    _onEvict = onEvict
    _links = {}
    _ring = Link.new(null, null)
    _hits = 0
  }
  hits { _hits }
  count { _links.count }

  fetch(key, compute) {
    var link = _links[key]
    if (!link) return this[key] = compute.call()
    _hits = _hits + 1
    link.unlink().insertBehind(_ring)
    return link.value
  }
  [key]=(value) {
    if (_links.containsKey(key)) _links.remove(key).unlink()
    (_links[key] = Link.new(key, value)).insertBehind(_ring)
    if (count > _capacity) _onEvict.call(_links.remove(_ring.newer.unlink().key).key)
    return value
  }

  iterate(link) {
    var next = (link || _ring).older
    return next != _ring && next
  }
  iteratorValue(link) { link.key }
}

var evicted = []
var pages = Cache.new(3) {|key| evicted.add(key) }
for (page in "abcadbeaa") pages.fetch(page) { page * 2 }
System.print(pages.toList) //> [a, e, b]
System.print(evicted) //> [b, c, a, d]
System.print(pages.hits) //> 2
pages["b"] = null
System.print([pages.fetch("b") { "recomputed" }, pages.join()]) //> [null, bae]

// Three entries are enough to make this recursion linear.
var memo = Cache.new(3) {|key| null }
var steps = 0
var rabbits = null
rabbits = Fn.new {|n|
  return memo.fetch(n) {
    steps = steps + 1
    return n < 2 ? n : rabbits.call(n - 1) + rabbits.call(n - 2)
  }
}
System.print([rabbits.call(50), steps]) //> [12586269025, 51]
