//@ rule: list.slice.empty-at-end
var none = []
System.print(none[0..-1]) //> []
System.print(none[0...0]) //> []
