//@ rule: list.class.size
var list = []
for (size in [130, 1, 65, 0, 33]) {
  while (list.count < size) list.add(list.count)
  while (list.count > size) list.removeAt(-1)
  System.print(list.reduce(0) {|sum, n| sum + n })
}
//> 8385
//> 0
//> 2080
//> 0
//> 528
