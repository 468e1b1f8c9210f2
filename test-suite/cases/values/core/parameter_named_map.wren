//@ rule: values.core.local-names
var wrap = Fn.new {|Map| {"chart": Map} }
System.print(wrap.call("coast")) //> {chart: coast}
