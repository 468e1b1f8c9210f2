//@ rule: lexical.reserved.whole-word
var new = Fn.new {|let, const, do, switch, case, try, catch, throw| let + throw }
var self = Fn.new {|and, or, not, nil, def, fn, function, yield| and + yield }
System.print(new.call(1, 0, 0, 0, 0, 0, 0, 2)) //> 3
System.print(self.call(3, 0, 0, 0, 0, 0, 0, 4)) //> 7
