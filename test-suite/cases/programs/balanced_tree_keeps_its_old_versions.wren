//@ rule: calls.named.result
// An immutable AVL tree. The empty tree is a class, with static methods of the same signatures as a node's.
class Empty {
  static height { 0 }
  static +(key) { Node.new(this, key, this) }
  static -(key) { this }
  static contains(key) { false }
  static walk(visit) {}
  static toString { "." }
}

class Node {
  construct new(left, key, right) {
    _left = left
    _key = key
    _right = right
    _height = 1 + (left.height > right.height ? left.height : right.height)
  }
  left { _left }
  key { _key }
  right { _right }
  height { _height }
  lean { _right.height - _left.height }
  smallest { _left == Empty ? _key : _left.smallest }

  turnLeft() { Node.new(Node.new(_left, _key, _right.left), _right.key, _right.right) }
  turnRight() { Node.new(_left.left, _left.key, Node.new(_left.right, _key, _right)) }
  balanced {
    if (lean > 1) return Node.new(_left, _key, _right.lean < 0 ? _right.turnRight() : _right).turnLeft()
    if (lean < -1) return Node.new(_left.lean > 0 ? _left.turnLeft() : _left, _key, _right).turnRight()
    return this
  }

  +(key) {
    if (key == _key) return this
    return (key < _key ? Node.new(_left + key, _key, _right) : Node.new(_left, _key, _right + key)).balanced
  }
  -(key) {
    if (key < _key) return Node.new(_left - key, _key, _right).balanced
    if (key > _key) return Node.new(_left, _key, _right - key).balanced
    if (_right == Empty) return _left
    return Node.new(_left, _right.smallest, _right - _right.smallest).balanced
  }
  contains(key) { key == _key || (key < _key ? _left : _right).contains(key) }
  walk(visit) {
    _left.walk(visit)
    visit.call(_key)
    _right.walk(visit)
  }
  toString { _height == 1 ? "%(_key)" : "(%(_left) %(_key) %(_right))" }
}

System.print(Empty + 3 + 1 + 2) //> (1 2 3)
var seven = (1..7).reduce(Empty) {|tree, key| tree + key }
System.print(seven) //> ((1 2 3) 4 (5 6 7))
System.print(seven - 4) //> ((1 2 3) 5 (. 6 7))
System.print(seven - 1 - 2 - 3) //> ((. 4 5) 6 7)
System.print([seven.contains(4), (seven - 4).contains(4)]) //> [true, false]

var large = (1..127).reduce(Empty) {|tree, key| tree + key }
System.print(large.height) //> 7
for (key in 1..127) {
  if (key % 25 != 0) large = large - key
}
var keys = []
large.walk {|key| keys.add(key) }
System.print(keys) //> [25, 50, 75, 100, 125]
