//@ rule: calls.named.result, list.slice.backward
// Wires are joined into gates with the bitwise operators. A change spreads through a queue of pending updates.
class Wire {
  construct new() {
    _high = false
    _listeners = []
  }
  static pending { __pending || (__pending = []) }
  static settle() {
    for (step in 1..500) {
      if (pending.isEmpty) return true
      pending.removeAt(0).call()
    }
    pending.clear()
    return false
  }

  high { _high }
  high=(level) {
    if (level != _high) Wire.pending.addAll(_listeners)
    _high = level
  }
  listen(action) { Wire.pending.add(_listeners.add(action)) }
  drive(inputs, rule) {
    for (input in inputs) input.listen { high = rule.call() }
    return this
  }

  &(other) { Wire.new().drive([this, other]) { high && other.high } }
  |(other) { Wire.new().drive([this, other]) { high || other.high } }
  ^(other) { Wire.new().drive([this, other]) { high != other.high } }
  ~ { Wire.new().drive([this]) { !high } }
  <<(source) { drive([source]) { source.high } }
}

class Bus {
  construct of(wires) { _wires = wires }
  static new(width) { of((1..width).map {|n| Wire.new() }.toList) }
  [bit] { _wires[bit] }
  value { _wires[-1..0].reduce(0) {|sum, wire| sum * 2 + (wire.high ? 1 : 0) } }
  value=(number) { (0..._wires.count).each {|bit| this[bit].high = number >> bit & 1 == 1 } }
  +(other) {
    var carry = Wire.new()
    var sums = []
    for (bit in 0..._wires.count) {
      var half = this[bit] ^ other[bit]
      sums.add(half ^ carry)
      carry = this[bit] & other[bit] | half & carry
    }
    return Bus.of(sums + [carry])
  }
}

var left = Bus.new(4)
var right = Bus.new(4)
var total = left + right
for (pair in [[3, 5], [15, 1], [15, 15], [0, 9]]) {
  left.value = pair[0]
  right.value = pair[1]
  System.print(Wire.settle() && total.value)
}
//> 8
//> 16
//> 30
//> 9

// A latch remembers which button was pressed last.
var set = Wire.new()
var reset = Wire.new()
var lamp = Wire.new()
lamp << ((lamp | set) & ~reset)
var shown = [set, set, reset, set].map {|button|
  for (level in [true, false]) {
    button.high = level
    Wire.settle()
  }
  return lamp.high
}
System.print(shown.toList) //> [true, true, false, true]

// An inverter that feeds itself never settles.
var ring = Wire.new()
ring << ~ring
System.print(Wire.settle()) //> false
