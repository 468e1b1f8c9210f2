//@ rule: limits.depth.calls
class Well {
  static sound(depth) {
    var mark = depth * 2
    var below = depth < 1000 ? sound(depth + 1) : 0
    return below + mark - depth
  }
}
System.print(Well.sound(1)) //> 500500
