//@ rule: variables.shadow.core
var wrap = Fn.new {|Map| {"chart": Map} }
System.print(wrap.call("coast")) //> {chart: coast}
