//@ rule: meta.source.no-context
import "meta" for Meta
var flag = "module"
Fn.new {|flag|
  Meta.eval("flag = flag + \" changed\"")
  System.print(flag) //> parameter
}.call("parameter")
System.print(flag) //> module changed
