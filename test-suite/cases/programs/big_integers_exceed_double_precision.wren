//@ rule: calls.named.result, list.slice.backward
// Whole numbers of any size, held as base-10000 limbs with the least significant first.
var Base = 10000

class Big {
  static of(value) { value is Big ? value : carrying([value]) }
  construct carrying(limbs) {
    _limbs = []
    var carry = 0
    while (_limbs.count < limbs.count || carry > 0) {
      var sum = carry + (_limbs.count < limbs.count ? limbs[_limbs.count] : 0)
      carry = (sum / Base).floor
      _limbs.add(sum - carry * Base)
    }
    while (_limbs.count > 1 && _limbs[-1] == 0) _limbs.removeAt(-1)
  }
  size { _limbs.count }
  [place] { place < size ? _limbs[place] : 0 }

  zip(other, combine) {
    other = Big.of(other)
    var places = 0...(size > other.size ? size : other.size)
    return places.map {|place| combine.call(this[place], other[place]) }.toList
  }
  +(other) { Big.carrying(zip(other) {|a, b| a + b }) }
  -(other) { this < other ? Fiber.abort("below zero") : Big.carrying(zip(other) {|a, b| a - b }) }
  *(other) {
    other = Big.of(other)
    var limbs = [0] * (size + other.size)
    for (i in 0...size) {
      for (j in 0...other.size) limbs[i + j] = limbs[i + j] + this[i] * other[j]
    }
    return Big.carrying(limbs)
  }
  %(divisor) { _limbs[-1..0].reduce(0) {|rest, limb| (rest * Base + limb) % divisor } }
  pow(exponent) {
    if (exponent == 0) return Big.of(1)
    var half = pow(exponent >> 1)
    return exponent & 1 == 1 ? half * half * this : half * half
  }

  compare(other) { zip(other) {|a, b| (a - b).sign }.reduce {|low, high| high == 0 ? low : high } }
  <(other) { compare(other) < 0 }
  ==(other) { compare(other) == 0 }
  toString { "%(_limbs[-1])" + _limbs[-1..0].skip(1).map {|limb| "%(Base + limb)"[1..-1] }.join() }
}

var two = Big.of(2)
System.print(two.pow(64) - 1) //> 18446744073709551615
System.print(two.pow(100)) //> 1267650600228229401496703205376
System.print((1..25).reduce(Big.of(1)) {|product, n| product * n }) //> 15511210043330985984000000

var pair = [Big.of(0), Big.of(1)]
for (n in 1..100) pair = [pair[1], pair[0] + pair[1]]
System.print(pair[0]) //> 354224848179261915075

System.print((two.pow(32) + 1) % 641) //> 0
System.print(two.pow(53) + 1 == two.pow(53)) //> false
System.print(pair[0] * 3 - pair[0] == pair[0] + pair[0]) //> true
System.print(two - 2) //> 0
System.print(Fiber.new { two - 3 }.try()) //> below zero
