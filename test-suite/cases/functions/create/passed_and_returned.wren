//@ rule: values.kind.first-class
var compose = Fn.new {|f, g| Fn.new {|x| f.call(g.call(x)) } }
var shout = Fn.new {|text| text + "!" }
var twice = Fn.new {|text| text * 2 }
System.print(compose.call(shout, twice).call("ha")) //> haha!
System.print(compose.call(twice, shout).call("ha")) //> ha!ha!
