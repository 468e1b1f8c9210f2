//@ rule: list.plus.new-list
var list = [1]
var none = []
System.print([list + none == list, none + list == list, none + none == none]) //> [false, false, false]
