//@ rule: calls.named.result, string.iterate.sequence
// Builds a prefix code from letter counts, packs a message into bytes and reads it back.
class Bits is Sequence {
  construct new() {
    _bytes = []
    _count = 0
  }
  bytes { _bytes }
  count { _count }
  [index] { _bytes[index >> 3] >> 7 - index % 8 & 1 }
  <<(bit) {
    if (_count & 7 == 0) _bytes.add(0)
    _bytes[-1] = _bytes[-1] | bit << 7 - _count % 8
    _count = _count + 1
    return this
  }
  iterate(index) {
    index = index ? index + 1 : 0
    return index < _count && index
  }
  iteratorValue(index) { this[index] }
}

class Code {
  construct leaf(char, weight) {
    _char = char
    _weight = weight
  }
  construct fork(zero, one) {
    _branches = [zero, one]
    _weight = zero.weight + one.weight
  }
  char { _char }
  weight { _weight }
  [bit] { _branches[bit] }

  static from(text) {
    var queue = []
    var enqueue = Fn.new {|node| queue.insert(queue.count {|other| other.weight <= node.weight }, node) }
    while (text != "") {
      var rest = text.replace(text[0], "")
      enqueue.call(leaf(text[0], text.count - rest.count))
      text = rest
    }
    while (queue.count > 1) enqueue.call(fork(queue.removeAt(0), queue.removeAt(0)))
    return queue[0]
  }

  table { fill({}, []) }
  fill(table, path) {
    if (_char) table[_char] = path else (0..1).each {|bit| this[bit].fill(table, path + [bit]) }
    return table
  }
  encode(text) {
    var paths = table
    return text.reduce(Bits.new()) {|bits, char| paths[char].reduce(bits) {|out, bit| out << bit } }
  }
  decode(bits) {
    var text = ""
    var node = this
    for (bit in bits) {
      if ((node = node[bit]).char) {
        text = text + node.char
        node = this
      }
    }
    return text
  }
}

var code = Code.from("sleeplessness")
System.print("selpn".map {|char| char + "=" + code.table[char].join() }.join(" ")) //> s=0 e=10 l=110 p=1110 n=1111
var packed = code.encode("sleeplessness")
System.print([packed.count, packed.bytes]) //> [27, [106, 237, 31, 0]]
System.print(code.decode(packed)) //> sleeplessness
System.print(code.decode(code.encode("spell"))) //> spell
