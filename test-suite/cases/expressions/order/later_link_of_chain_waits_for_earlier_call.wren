//@ rule: expressions.order.call
class Belt {
  static put(item) {
    __count = (__count || 0) + 1
    System.print(item)
    return this
  }
  static count { __count }
}
Belt.put(Belt.count).put(Belt.count).put(Belt.count)
//> null
//> 1
//> 2
