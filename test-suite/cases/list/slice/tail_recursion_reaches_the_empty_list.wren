//@ rule: list.slice.empty-at-end
class Fold {
  static sum(list) { list.isEmpty ? 0 : list[0] + sum(list[1..-1]) }
}
System.print(Fold.sum([5, 6, 7])) //> 18
