//@ rule: functions.recursion.by-variable
var paths = Fn.new {|self, x, y| x * y == 0 ? 1 : self.call(self, x - 1, y) + self.call(self, x, y - 1) }
System.print(paths.call(paths, 3, 3)) //> 20
